// What javac prints, by itself and as Maven rewrites it.
import type {BlockParser} from '../model/format.js';
import type {Followed, Row} from '../model/parser.js';
import {isCaretLine, leading} from './follow.js';
import {withFields} from './fields.js';
import {sequence} from './regexp.js';

/** A lint category of javac's own is in lower case, and a check of Error Prone starts with a capital. */
const RULE = /^\[([a-z][a-z-]*|[A-Z]\w*)\] /;
const LINK = /^\(see (https?:\/\/\S+?) ?\)$/;
const MAVEN_ROW = sequence(
  /^\[(?<severity>ERROR|WARN(?:ING)?|INFO)\] (?<file>\S.*?\.java):/,
  /(?:\[(?<line>\d{1,9})(?:,(?<column>\d{1,9}))?\]|(?= warnings found and -Werror)) (?!\(\w+\) \w+: )(?<message>.*)/,
);
/** Maven's recap has a level before each line of a message, and its first report has none. */
const MAVEN_DETAIL = /^(?:\[(?:ERROR|WARN(?:ING)?)\] )? {2,}(?!.*\.\w+:\[?\d|\[\w+\] )(\S.*)/;

/** Takes the rule off the message, which also tells the tool. */
export function withJavaRule(row: Row): Row {
  const text = String(row.message);
  const [label = '', rule] = RULE.exec(text) ?? [];
  return {...row, message: text.slice(label.length), rule, tool: /^[A-Z]/.test(rule ?? '') ? 'error-prone' : 'javac'};
}

/** The source line, a caret that gives the column, and indented details. */
export function followJava(row: Row, lines: readonly string[]): Followed {
  const [source, carets = ''] = lines;
  const hasFrame = isCaretLine(carets);
  const details = leading(lines.slice(hasFrame ? 2 : 0), line => /^ {2,}\S/.test(line));
  const frame = hasFrame ? {evidence: source, column: carets.indexOf('^') + 1} : {};
  return {row: withDetails(withFields(row, frame), details), taken: details.length + (hasFrame ? 2 : 0)};
}

/** `[ERROR] A.java:[1,2] message`, and its details. */
export const mavenJava: BlockParser = {
  kind: 'block',
  starts: MAVEN_ROW,
  continues: line => MAVEN_DETAIL.test(line),
  read([first = '', ...later]) {
    const {file = '', line, column, severity, message = ''} = MAVEN_ROW.exec(first.trimEnd())?.groups ?? {};
    const text = message.replace(/^(?:error|warning): /, '');
    // Only a forked compiler's labels come through, and then Maven has counted the column from 0.
    const isForked = text !== message || /^\[[a-z-]+\] /.test(text);
    const position = isForked
      ? {column: column && Number(column) + 1}
      : ({column, columns: 'utf-16', tabWidth: 8} as const);
    const issue = withJavaRule({
      file: file.replace(/^\/(?=[A-Za-z]:)/, ''),
      line,
      ...position,
      severity,
      message: text,
    });
    return {
      issues: [
        withDetails(
          issue,
          later.map(detail => detail.replace(/^\[\w+\] /, '')),
        ),
      ],
    };
  },
};

function withDetails(row: Row, details: readonly string[]): Row {
  const url = details.map(detail => LINK.exec(detail.trim())?.[1]).find(Boolean);
  const help = details
    .filter(detail => !LINK.test(detail.trim()))
    .map(detail => detail.slice(2).trimEnd())
    .join('\n');
  return withFields(row, {url, help});
}
