import {readFileSync} from 'node:fs';

/** A small file as text, without its byte-order mark. Windows PowerShell's `>` writes UTF-16. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xFE && bytes[1] === 0xFF) return bytes.swap16().toString('utf16le', 2);
  return bytes[0] === 0xFF && bytes[1] === 0xFE ? bytes.toString('utf16le', 2) : bytes.toString().replace(/^\uFEFF/, '');
}
