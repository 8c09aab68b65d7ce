import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';

const HEADING = /^ {4}(?:[A-Za-z]:)?[^\s:][^:]*(?:\.\w+|file|\/[\w-]+) *$/;
const RULE = /^ {2,5}(❯{0,3})❱ (\S+) *$/;
const SOURCE = /^ *(\d+)┆ ?(.*)/;
const FIX = /^ *▶▶┆ (.*)/;
const DIVIDER = /^ *⋮┆-/;
/** In a pipe, the lines of a path that wraps are padded to this. */
const WIDTH = 120;
/** By the number of arrows before a rule. More are errors. */
const SEVERITIES = ['info', 'warning'];

/** A file, then each rule with its message and the source lines of its matches. */
export const findings: BlockParser = {
  kind: 'block',
  starts: /^ {4}\S/,
  confirms: line => HEADING.test(line) || (line.length === WIDTH && /^ {4}\S[^:]*$/.test(line)),
  continues(line, earlier) {
    if (!earlier.some(other => RULE.test(other))) return RULE.test(line) || isRestOfPath(line, earlier.at(-1));
    // Whatever stands as far left as a file's name ends the block, so that no match is put in the wrong file.
    return /^(?: {6}|\s*$)/.test(line) || RULE.test(line);
  },
  read(lines) {
    const [heading = [], ...sections] = splitAt(lines, RULE);
    // A path wraps at a space, or else where the line is full.
    const file = heading
      .map(line => (line.trimEnd().length < WIDTH ? `${line.trim()} ` : line.trim()))
      .join('')
      .trimEnd();
    const issues = sections.flatMap(section => readRule(file, section));
    return issues.length === 0 ? undefined : {issues};
  },
};

/** A path goes on in the next line only if its next word did not fit. Other text there may be a crash. */
function isRestOfPath(line: string, above = ''): boolean {
  const word = /^ {2}(\S+)/.exec(line)?.[1];
  return word !== undefined && `${above.trimEnd()} ${word}`.length > WIDTH;
}

function readRule(file: string, [head = '', ...body]: readonly string[]): ParsedIssue[] {
  const [, arrows = '', name = ''] = RULE.exec(head) ?? [];
  const end = body.findIndex(line => line.includes('┆'));
  const text = end === -1 ? body : body.slice(0, end);
  // A long name wraps, and stays left of the message.
  const isName = (line: string) => /^ {6,9}\S/.test(line);
  const words = text
    .filter(line => !isName(line))
    .map(line => line.trim())
    .filter(line => line !== '' && !line.startsWith('❰❰'));
  const details = words.find(line => line.startsWith('Details: '));
  const rule = {
    file,
    severity: SEVERITIES[arrows.length],
    rule:
      name +
      text
        .filter(isName)
        .map(line => line.trim())
        .join(''),
    message: words.filter(line => line !== details).join(' '),
    url: details?.slice('Details: '.length),
  };
  const matches = splitAt(body.slice(text.length), DIVIDER)
    .map(readMatch)
    .filter(({line}) => line !== undefined);
  return matches.length === 0 ? [rule] : matches.map(match => ({...rule, ...match}));
}

/** The source is shown without its indent, so it is no evidence. Any later lines are those of a trace. */
function readMatch(lines: readonly string[]): ParsedIssue {
  const numbers = lines.flatMap(line => SOURCE.exec(line)?.[1] ?? []).map(Number);
  const [line] = numbers;
  const endLine = numbers.find((number, index) => numbers[index + 1] !== number + 1);
  return {line, endLine, help: lines.flatMap(text => FIX.exec(text)?.[1] ?? []).join('\n')};
}

function splitAt(lines: readonly string[], start: RegExp): string[][] {
  const parts: string[][] = [];
  for (const line of lines) {
    if (parts.length === 0 || start.test(line)) parts.push([]);
    parts.at(-1)?.push(line);
  }
  return parts;
}
