import {readFileSync} from 'node:fs';

/** A small file as text, without its byte-order mark. Windows PowerShell's `>` writes UTF-16. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return bytes.swap16().toString('utf16le', 2);
  return bytes[0] === 0xff && bytes[1] === 0xfe
    ? bytes.toString('utf16le', 2)
    : bytes.toString().replace(/^\uFEFF/, '');
}

/** The same for a file that may be missing, or a folder. */
export function readTextOrEmpty(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}
