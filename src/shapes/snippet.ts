import type {RelatedPlace} from '../model/issue.js';
import type {Row} from '../model/parser.js';
import {isDiffLine} from './gutter.js';
import {POINTER, SOURCE, spansOf} from './snippet-spans.js';

const ADVICE = /^(?:\s+= )?((?:help|note|warning|info|tip):.*)/;

/**
 * Reads what rustc prints from a diagnostic's first `-->` line on. The label of the flagged text and the advice go to
 * `help`; other marked text, and advice with a place of its own, go to `related`.
 */
export function readSnippet(lines: readonly string[]): Row {
  const frameEnd = lines.findIndex(isAdvice);
  const spans = spansOf(frameEnd === -1 ? lines : lines.slice(0, frameEnd));
  const own = spans.shift();
  const help = own?.message === undefined ? [] : [own.message];
  const related: RelatedPlace[] = [];
  for (const span of spans) {
    if (span.message?.startsWith('help: ')) help.push(span.message);
    else related.push(span);
  }
  for (const section of frameEnd === -1 ? [] : sections(lines.slice(frameEnd))) {
    const end = section.findIndex(isFrame);
    const advice = textOf(end === -1 ? section : section.slice(0, end));
    const [place, ...marked] = spansOf(section);
    if (place) related.push({...place, message: [advice, place.message ?? []].flat().join('\n')}, ...marked);
    const code = section.filter(line => SOURCE.test(line) || isDiffLine(line)).map(line => line.trimEnd());
    if (!place || code.some(isDiffLine)) help.push(advice, ...code);
  }
  const {file, line, column, endLine, endColumn, source: evidence} = own ?? {};
  return {file, line, column, endLine, endColumn, evidence, help: help.join('\n'), related};
}

function isAdvice(line: string): boolean {
  return ADVICE.test(line);
}

/** Each piece of advice with the lines below it. */
function sections(lines: readonly string[]): string[][] {
  const all: string[][] = [];
  for (const line of lines) {
    if (isAdvice(line)) all.push([]);
    all.at(-1)?.push(line);
  }
  return all;
}

function isFrame(line: string): boolean {
  return /^\s+\|\s*$/.test(line) || POINTER.test(line) || SOURCE.test(line) || isDiffLine(line);
}

/** Later lines are indented to where the first one's text starts. */
function textOf([head = '', ...rest]: readonly string[]): string {
  const text = ADVICE.exec(head)?.[1] ?? head;
  const margin = head.length - text.length + text.indexOf(':') + 2;
  const unindented = rest.map(line => line.slice(Math.min(margin, line.search(/\S|$/))));
  return [text, ...unindented].join('\n').trimEnd();
}
