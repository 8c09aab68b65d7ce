import type {RelatedPlace} from '../model/issue.js';
import type {Row} from '../model/parser.js';

const POINTER = /^\s*(?:-->|:::) (.+?):(\d{1,10}):(\d{1,10})\s*$/;
const SOURCE = /^\s*(\d+) \|(?: (.*))?$/;
const DIFF = /^\s*\d+ [-+~](?: |$)/;
const UNDERLINE = /^\s+\|(?: (.*))?$/;
const ADVICE = /^(?:\s+= )?((?:help|note|warning|info):.*)/;
/** Markers and the lines that join them, up to where a label starts. */
const MARKERS = /^(?:[ |/]|_+(?=[\^|-]|$)|[\^-]+(?=[\^ |_-]|$))*/;

/**
 * Reads what rustc prints from a diagnostic's first `-->` line on. The label of the flagged text and the advice go to
 * `help`; other labels, and advice with a place of its own, go to `related`.
 */
export function readSnippet(lines: readonly string[]): Row {
  const help: string[] = [];
  const related: RelatedPlace[] = [];
  const [first = [], ...later] = sections(lines);
  const [own, ...labels] = labelsOf(first);
  for (const {isPrimary, ...place} of labels) {
    if (isPrimary && place.line === own?.line && place.file === own?.file) help.push(place.message ?? '');
    else related.push(place);
  }
  for (const section of later) {
    const end = section.findIndex(line => POINTER.test(line) || isFrame(line));
    const advice = textOf(end === -1 ? section : section.slice(0, end));
    const [pointer, ...inner] = labelsOf(section);
    const suggestion = section.filter(line => SOURCE.test(line) || DIFF.test(line)).map(line => line.trimEnd());
    if (pointer === undefined) help.push(advice, ...suggestion);
    else related.push({...pointer, message: advice}, ...inner);
    if (pointer !== undefined && section.some(line => DIFF.test(line))) help.push(advice, ...suggestion);
  }
  return {...own && flagged(first, own), help: help.join('\n'), related};
}

/** The frame, and then each piece of advice with the lines below it. */
function sections(lines: readonly string[]): string[][] {
  const all: string[][] = [[]];
  for (const line of lines) {
    if (ADVICE.test(line)) all.push([]);
    all.at(-1)?.push(line);
  }
  return all;
}

function isFrame(line: string): boolean {
  return /^\s+\|\s*$/.test(line) || SOURCE.test(line) || DIFF.test(line);
}

function textOf([head = '', ...rest]: readonly string[]): string {
  const text = ADVICE.exec(head)?.[1] ?? head;
  const margin = head.length - text.length + text.indexOf(':') + 2;
  const unindented = rest.map(line => line.slice(Math.min(margin, line.search(/\S|$/))));
  return [text, ...unindented].join('\n').trimEnd();
}

interface Label extends RelatedPlace {
  readonly isPrimary?: boolean;
}

/** The first pointer's place, then the labels. These have no column, as the frame has widened each tab. */
function labelsOf(lines: readonly string[]): Label[] {
  const labels: Label[] = [];
  let file: string | undefined;
  let line: number | undefined;
  let markers = '';
  let labelColumn = -1;
  for (const text of lines) {
    const pointer = POINTER.exec(text);
    const number = SOURCE.exec(text)?.[1];
    if (pointer) {
      if (file === undefined) labels.push({file: pointer[1], line: Number(pointer[2]), column: Number(pointer[3])});
      file = pointer[1];
    } else if (number !== undefined) {
      [line, markers, labelColumn] = [Number(number), '', -1];
    } else if (file !== undefined) {
      const row = UNDERLINE.exec(text)?.[1] ?? '';
      const drawn = MARKERS.exec(row)?.[0] ?? '';
      const message = row.slice(drawn.length).trimEnd();
      const isUnderline = /[\^-]/.test(drawn);
      markers ||= isUnderline ? drawn : '';
      if (message === '') continue;
      // A label stands right of its markers, or hangs below the first of them. One of several lines keeps its column.
      const marker = isUnderline ? drawn.trimEnd().at(-1) : markers[drawn.length];
      const last = !isUnderline && drawn.length === labelColumn ? labels.pop() : undefined;
      labels.push(last ? {...last, message: `${last.message}\n${message}`} : {file, line, message, isPrimary: marker === '^'});
      labelColumn = drawn.length;
    }
  }
  return labels;
}

/** The source line and the end of the flagged text, where the frame shows them as they are in the file. */
function flagged(frame: readonly string[], {line, column = 0}: RelatedPlace): Row {
  const at = frame.findIndex(text => SOURCE.exec(text)?.[1] === String(line));
  const source = SOURCE.exec(frame[at] ?? '')?.[2];
  const rows = frame.map(text => UNDERLINE.exec(text)?.[1] ?? '');
  if (source === undefined || /^[ |/]*\.\.\.|\.\.\.$/.test(source)) return {};
  // Text of several lines is bracketed in a margin, two columns wide for one bracket.
  const brackets = rows.filter(row => /^[ |]*\|_/.test(row)).length;
  if (brackets > 1) return {};
  const evidence = source.slice(brackets * 2);
  const drawn = MARKERS.exec(rows[at + 1] ?? '')?.[0].slice(brackets * 2) ?? '';
  const start = drawn.indexOf('^');
  if (start === -1 || /[^ -~]/.test(evidence.slice(0, start))) return {evidence};
  if (start !== column - 1) return {};
  const end = start + drawn.slice(start).search(/[^^]|$/);
  const isExact = !drawn.includes('_') && !/[^ -~]| {4}/.test(evidence.slice(start, end)) && drawn[end] !== '-';
  return isExact ? {evidence, endLine: line, endColumn: end + 1} : {evidence};
}
