import type {Issue} from '../model/issue.js';
import {isSimple, plain} from './plain.js';

// Consumers in Go, Java and C# read a position as a 32-bit integer, and fail the whole report on a larger one.
const MAX_POSITION = 2 ** 31 - 1;

export type Span = Pick<Issue, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** The part of a position that a strict consumer takes: an end never lies before its start, and always has its line. */
export function spanOf({line, column, endLine, endColumn}: Span): Span {
  if (line === undefined || line > MAX_POSITION) return {};
  if (column !== undefined && column > MAX_POSITION) return {line};
  const lastLine = endLine ?? line;
  if (lastLine < line || lastLine > MAX_POSITION) return {line, column};
  if (column === undefined || endColumn === undefined || endColumn > MAX_POSITION) return {line, column, endLine};
  return lastLine === line && endColumn < column ? {line, column} : {line, column, endLine: lastLine, endColumn};
}

/** `a.js:1:2`, or as much of it as is known. */
export function positionText(file: string, {line, column}: Span): string {
  if (line === undefined) return file;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

/** Several consumers refuse or skip an issue whose message is blank. */
export function messageOf({message}: Pick<Issue, 'message'>): string {
  return message.trim() === '' ? '(no message)' : message;
}

/** The rule's link as a strictly valid web address, or undefined. */
export function linkOf({url}: Issue): string | undefined {
  if (url === undefined || !/^https?:\/\//i.test(url)) return undefined;
  if (/^https?:\/\/[a-z\d.-]+(?:\/[\w./-]*)?$/.test(url)) return url;
  if (!URL.canParse(url)) return undefined;
  const {origin, pathname, search, hash} = new URL(url);
  const strict = (part: string) => part.replaceAll(/[[\\\]^`{|}#]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return origin + strict(pathname + search) + (hash && `#${strict(hash.slice(1))}`);
}

/** Like `plain`, but keeps tabs and line breaks, for a format that has its own way to write them. */
export function printable(text: string): string {
  return isSimple(text) ? text : text.toWellFormed().replaceAll(/[^\t\r\n]+/g, plain);
}

/** For a field that its consumer shows as HTML. */
export function withoutMarkup(text: string): string {
  return text.replaceAll(/[&<>]/g, character => `&#${character.charCodeAt(0)};`);
}

/** At most `length` UTF-16 units, with an ellipsis where something was cut. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
