import {graphemes} from './graphemes.js';
import {displayWidth} from './width.js';

/** Longer text is taken not to fit, which saves measuring all of it. */
const UNITS_PER_COLUMN = 8;

/**
 * Breaks one line into lines of at most `width` columns: at spaces, and inside a word only if it fits on no line.
 * `measure` gives the columns of one character.
 */
export function wrap(text: string, width: number, measure = displayWidth): string[] {
  if (width === Infinity || (text.length <= width * UNITS_PER_COLUMN && displayWidth(text) <= width)) return [text];
  const lines: string[] = [];
  let line = '';
  let used = 0;
  const add = (piece: string, size: number) => {
    if (used + size > width) {
      if (line.trim() !== '') lines.push(line.trimEnd());
      [line, used] = ['', 0];
      if (piece === ' ') return;
    }
    line += piece;
    used += size;
  };
  for (const [word] of text.matchAll(/ |[^ ]+/g)) {
    const size = word.length > width * UNITS_PER_COLUMN ? Infinity : displayWidth(word);
    if (size <= width) add(word, size);
    else for (const character of graphemes(word)) add(character, measure(character));
  }
  return line === '' ? lines : [...lines, line.trimEnd()];
}

/** At most `width` columns of the text, with an ellipsis for the rest. */
export function clip(text: string, width: number, keep: 'start' | 'end' = 'start'): string {
  const part = keep === 'start' ? text.slice(0, width * UNITS_PER_COLUMN) : text.slice(-width * UNITS_PER_COLUMN);
  if (part.length === text.length && displayWidth(text) <= width) return text;
  const characters = graphemes(part);
  if (keep === 'end') characters.reverse();
  let used = 0;
  const kept = characters.filter(character => (used += displayWidth(character)) < width);
  return keep === 'start' ? `${kept.join('')}…` : `…${kept.reverse().join('')}`;
}
