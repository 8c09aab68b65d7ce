import type {Row} from '../model/parser.js';

/** How a tool's own words and numbers become an issue's. Every shape takes these. */
export interface Conventions {
  /** Its words for severities, where they are not the usual ones. */
  readonly severities?: Readonly<Record<string, string>>;
  readonly firstLine?: 0 | 1;
  readonly firstColumn?: 0 | 1;
  /** Its end column is that of the last character, not the one after it. */
  readonly inclusiveEnd?: boolean;
}

/** `{...row, ...fields}` for code that runs once a finding: Node 20 takes microseconds to add a key to a spread. */
export function withFields<Base extends object, Fields extends object>(row: Base, fields: Fields): Base & Fields {
  return Object.assign({}, row, fields);
}

/** Gives the function that applies them, or nothing if there is nothing to do. */
export function converter(conventions: Conventions): ((row: Row) => Row) | undefined {
  const {severities, firstLine = 1, firstColumn = 1, inclusiveEnd = false} = conventions;
  if (!severities && firstLine === 1 && firstColumn === 1 && !inclusiveEnd) return undefined;
  const severityOf = (word: unknown) =>
    severities && Object.hasOwn(severities, String(word)) ? severities[String(word)] : word;
  return row =>
    withFields(row, {
      severity: severityOf(row.severity),
      line: shift(row.line, 1 - firstLine),
      column: shift(row.column, 1 - firstColumn),
      endLine: shift(row.endLine, 1 - firstLine),
      endColumn: shift(row.endColumn, 1 - firstColumn + Number(inclusiveEnd)),
    });
}

function shift(position: unknown, by: number): unknown {
  return by === 0 || position === undefined || position === null ? position : Number(position) + by;
}
