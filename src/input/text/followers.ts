import {windowOf} from '../../guard/record/classify.js';
import type {Line} from '../lines/line.js';
import {isFileHeading, namesException, startsLikeFinding} from '../../guard/record/suspects.js';

/** The lines that a row may take, less its indent: those before any that means something by itself. */
export function followersOf(row: Line, lines: readonly Line[]): string[] {
  const isSource = (index: number) => lines[index + 1]?.isCarets === true && !isFaultAtMargin(lines[index]);
  const isFrame = (line: Line, index: number) => isSource(index) || (index > 0 && isGapInFrame(line, lines[index - 1]));
  const stop = lines.findIndex((line, index) => !isFrame(line, index) && !mayFollow(line, row));
  const followers = stop === -1 ? lines : lines.slice(0, stop);
  return followers.map(({text, indent}) => text.slice(Math.min(row.indent, indent)).trimEnd());
}

/** `...` below carets stands for the middle of a long range. Anywhere else it shows a tool's progress. */
export function isGapInFrame(line: Line, above: Line | undefined): boolean {
  return above?.isCarets === true && line.unindented.trimEnd() === '...';
}

/** A row and its later lines as one text, unless one of them is plainly another finding. */
export function joinLines(first: Line, later: readonly Line[]): string | undefined {
  if (later.some(line => startsLikeFinding(windowOf(line.unindented)) && line.meaning === 'suspect')) return undefined;
  // Rows are indented by two at most. More is the indent of the whole output, which the later lines have too.
  const indents = [first, ...later.filter(line => !line.isBlank)].map(({indent}) => indent);
  const margin = first.indent > 2 ? Math.min(...indents) : 0;
  return [first.text, ...later.map(line => line.text.slice(margin))].map(part => part.trimEnd()).join('\n');
}

/** A message may quote paths and speak of failures, but only its indent shows that such a line is part of it. */
function mayFollow(line: Line, row: Line): boolean {
  if (line.isBlank) return true;
  const text = windowOf(line.unindented);
  const isIndented = line.indent > row.indent;
  // The cheap test first, as most lines pass it.
  if (isIndented && line.declared === null && !standsAlone(text)) return true;
  const {meaning} = line;
  if (meaning === 'unknown') return isIndented || !isFileHeading(text);
  if (meaning !== 'suspect' && meaning !== 'count') return meaning === 'detail';
  return isIndented && !standsAlone(text);
}

/** Carets below it do not make source code of another finding or of a crash. */
function isFaultAtMargin(line: Line | undefined): boolean {
  return line?.indent === 0 && isFault(windowOf(line.unindented));
}

function isFault(text: string): boolean {
  return (/^[\w$.]+:/.test(text) && namesException(text)) || startsLikeFinding(text);
}

function standsAlone(text: string): boolean {
  return isFault(text) || /^[A-Z ]*FAIL|^ERROR\b|^\d+ (?:failing|failed)\b/.test(text);
}
