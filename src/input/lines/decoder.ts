import {isAscii, isUtf8} from 'node:buffer';
import {TextDecoder} from 'node:util';

const EMPTY = Buffer.alloc(0);
const DECLARATION = '<?xml';
const MAX_DECLARATION = 200;
// Node's own windows-1252 decoder reads these 32 bytes as Latin-1 in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export interface CodePage {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/**
 * Bytes to text, the same however they are cut. A byte-order mark or UTF-16's zeros decide first, then the user's code
 * page. Anything else is UTF-8, where each byte that is not valid UTF-8 is Windows-1252, until an XML declaration names
 * another encoding.
 */
export class Decoder {
  /** Some bytes were read as Windows-1252, which is a guess. */
  guessed = false;
  #codePage: CodePage | undefined;
  #carry: Buffer = EMPTY;
  #sniffed = false;
  #utf16: TextDecoder | undefined;
  #declared: TextDecoder | undefined;
  #declaresLatin1 = false;
  #atLineStart = true;

  constructor(codePage?: CodePage) {
    this.#codePage = codePage;
  }

  write(chunk: Uint8Array): string {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    return this.#decode(this.#carry.length === 0 ? bytes : Buffer.concat([this.#carry, bytes]), false);
  }

  end(): string {
    return this.#decode(this.#carry, true);
  }

  #decode(bytes: Buffer, last: boolean): string {
    if (!this.#sniffed) {
      if (bytes.length < 4 && !last) return this.#keep(bytes, 0);
      this.#sniffed = true;
      this.#utf16 = sniffUtf16(bytes);
      if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) this.#codePage = undefined;
    }
    this.#carry = EMPTY;
    if (this.#utf16) return this.#utf16.decode(bytes, {stream: !last});
    if (this.#codePage) return this.#codePage.write(bytes) + (last ? (this.#codePage.end() ?? '') : '');

    let text = '';
    let done = 0;
    for (let at = bytes.indexOf(DECLARATION); at !== -1; at = bytes.indexOf(DECLARATION, at + 1)) {
      if (!(at === 0 ? this.#atLineStart : bytes[at - 1] === 0x0a)) continue;
      const head = bytes.toString('latin1', at, at + MAX_DECLARATION);
      text += this.#part(bytes.subarray(done, at));
      done = at;
      if (!last && head.length < MAX_DECLARATION && !head.includes('>')) return text + this.#keep(bytes, at);
      const declared = declaredDecoder(head);
      this.#declaresLatin1 = declared?.encoding === 'windows-1252';
      // With no decoder for Latin-1, a file that was saved again as UTF-8 under its old declaration still reads.
      this.#declared = this.#declaresLatin1 || declared?.encoding.startsWith('utf-') ? undefined : declared;
    }
    const end = last ? bytes.length : Math.max(done, this.#safeEnd(bytes));
    return text + this.#part(bytes.subarray(done, end)) + this.#keep(bytes, end);
  }

  #part(bytes: Buffer): string {
    if (this.#declared) return this.#declared.decode(bytes, {stream: true});
    // As Latin-1, it is only copied.
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (isUtf8(bytes)) return bytes.toString();
    this.guessed ||= !this.#declaresLatin1;
    return decodeMixed(bytes);
  }

  /** Stops short of a character or a declaration that the next chunk may complete. */
  #safeEnd(bytes: Buffer): number {
    for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 4; at--) {
      const byte = bytes[at] ?? 0;
      if (byte === 0x3c && DECLARATION.startsWith(bytes.toString('latin1', at))) return at;
      if (byte >= 0xc0 && at + sequenceLength(byte) > bytes.length) return at;
    }
    return bytes.length;
  }

  #keep(bytes: Buffer, from: number): '' {
    if (from > 0) this.#atLineStart = bytes[from - 1] === 0x0a;
    this.#carry = Buffer.from(bytes.subarray(from));
    return '';
  }
}

function sniffUtf16([a, b, c, d]: Buffer): TextDecoder | undefined {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && c !== 0 && d === 0)) return new TextDecoder('utf-16le');
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0 && d !== 0)) return new TextDecoder('utf-16be');
  return undefined;
}

function declaredDecoder(head: string): TextDecoder | undefined {
  const label = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

function sequenceLength(lead: number): number {
  if (lead >= 0xf0) return 4;
  return lead >= 0xe0 ? 3 : 2;
}

function decodeMixed(bytes: Buffer): string {
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x80) continue;
    const length = sequenceLength(byte);
    if (byte >= 0xc2 && ((bytes[at + 1] ?? 0) & 0xc0) === 0x80 && isUtf8(bytes.subarray(at, at + length))) {
      at += length - 1;
    } else {
      text += bytes.toString('utf8', start, at) + (WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
      start = at + 1;
    }
  }
  return text + bytes.toString('utf8', start);
}
