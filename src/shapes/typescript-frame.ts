import type {Followed, Row} from '../model/parser.js';
import {withFields} from './fields.js';
import {isCaretLine, leading} from './follow.js';

const SOURCE = /^\s*(\d+|\.\.\.)(?: (.*))?$/;
const RELATED = /^ {2}(?<file>\S.*):(?<line>\d+):(?<column>\d+)(?: - (?<message>.*))?$/;

/** What TypeScript's formatter prints below a row: numbered source lines, their underlines, and indented related places. */
export function followTypeScriptFrame(found: Row, lines: readonly string[]): Followed {
  if (!lines.some(isCaretLine)) return {row: found, taken: 0};
  const body = leading(lines, line => !/^\S/.test(line) || SOURCE.test(line));
  const related = body.some(line => RELATED.test(line)) ? relatedIn(body) : [];
  const [source = '', underline = '', next = ''] = body.slice(body.findIndex(line => line.trim() !== ''));
  const [, number, evidence] = SOURCE.exec(source) ?? [];
  if (number !== String(found.line)) return {row: withFields(found, {related}), taken: body.length};
  const isOneLine = isCaretLine(underline) && next.trim() === '';
  const endLine = isOneLine ? found.line : found.endLine;
  const endColumn = isOneLine ? Number(found.column) + underline.trim().length : found.endColumn;
  return {row: withFields(found, {endLine, endColumn, evidence, related}), taken: body.length};
}

function relatedIn(body: readonly string[]): object[] {
  return body.flatMap((line, index) => {
    const place = RELATED.exec(line)?.groups;
    const note = () =>
      body
        .slice(index + 1)
        .find(next => !SOURCE.test(next) && !isCaretLine(next))
        ?.trim();
    return place ? withFields(place, {message: place.message ?? note()}) : [];
  });
}
