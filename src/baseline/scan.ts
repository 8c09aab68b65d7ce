import type {LineEnds} from '../model/tool.js';
import {FILE_EDGE, fold, mix, OFFSET_BASIS} from './hashes.js';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const BYTE_ORDER_MARK = 0xfeff;
const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;
const IS_WORD = Uint8Array.from({length: 128}, (_, unit) => Number(/[\w$]/.test(String.fromCharCode(unit))));

export interface Scanned {
  /** Each word's hash, between two `FILE_EDGE`s. */
  readonly words: Uint16Array;
  /** Of each line. */
  readonly hashes: readonly number[];
  readonly indents: readonly number[];
  /** Of each line, and once more for the end: the index of its first word, and that of its first character. */
  readonly starts: readonly number[];
  readonly offsets: readonly number[];
}

/**
 * One loop by hand, as a call to node:crypto or a regular expression for each line costs more than parsing its issue.
 */
export function scan(text: string, lineEnds: LineEnds): Scanned {
  const {length} = text;
  const words = new Uint16Array((length >> 1) + 3).fill(FILE_EDGE);
  const lines = {hashes: [] as number[], indents: [] as number[], starts: [1], offsets: [0]};
  let count = 1;
  for (let index = 0; index <= length; index++) {
    const offset = index;
    while (index < length && isIndent(text.charCodeAt(index))) index++;
    lines.indents.push(index - offset);
    let hash = OFFSET_BASIS;
    let word = OFFSET_BASIS;
    for (; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 128 ? IS_WORD[unit] === 1 : isWideLetter(unit)) {
        word = mix(word, unit | SPACE);
        hash = mix(hash, unit);
        continue;
      }
      if (unit === LF || (unit !== SPACE && endsLine(text, index, lineEnds))) break;
      if (word !== OFFSET_BASIS) words[count++] = fold(word);
      word = OFFSET_BASIS;
      if (unit > SPACE && unit !== BYTE_ORDER_MARK) hash = mix(hash, unit);
    }
    if (word !== OFFSET_BASIS) words[count++] = fold(word);
    lines.hashes.push(hash);
    lines.starts.push(count);
    lines.offsets.push(index + 1);
  }
  return {...lines, words: words.slice(0, count + 1)};
}

function isIndent(unit: number): boolean {
  return unit === SPACE || unit === 0x09;
}

function isWideLetter(unit: number): boolean {
  return unit > 0xa0 && unit !== BYTE_ORDER_MARK && unit !== LINE_SEPARATOR && unit !== PARAGRAPH_SEPARATOR;
}

function endsLine(text: string, index: number, lineEnds: LineEnds): boolean {
  const unit = text.charCodeAt(index);
  if (unit === CR) return lineEnds !== 'lf' && text[index + 1] !== '\n';
  return (unit === LINE_SEPARATOR || unit === PARAGRAPH_SEPARATOR) && lineEnds === 'ecmascript';
}
