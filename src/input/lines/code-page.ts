import iconv from 'iconv-lite';
import {LintpipeError} from '../../model/errors.js';
import type {CodePage} from './decoder.js';

/** What `chcp` prints for the encodings that are no code page. */
const NUMBERS: Readonly<Record<string, string>> = {
  65001: 'utf-8',
  1200: 'utf-16le',
  1201: 'utf-16be',
  54936: 'gb18030',
};
/** iconv-lite has these too, and they would turn text into digits. */
const NO_TEXT = /^(?:hex|base64|_.*)$/i;

/** Node's own decoders lack the pages of the Windows console, such as 437 and 850. */
export function codePage(given: string): () => CodePage {
  const name = NUMBERS[given.replace(/^cp/i, '')] ?? given;
  if (NO_TEXT.test(name) || !iconv.encodingExists(name)) {
    const examples = 'shift_jis, gbk, euc-kr, windows-1251 or cp850';
    throw new LintpipeError('usage', `there is no encoding "${given}". --encoding takes a name such as ${examples}.`);
  }
  return () => iconv.getDecoder(name);
}
