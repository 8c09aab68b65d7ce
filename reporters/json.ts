import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {EslintCounts, toMessage} from '../src/text/eslint-result.js';
import {type Span, spanOf} from '../src/text/fields.js';
import {NO_FILE} from '../src/text/plain.js';
import {toJson} from './shared/json.js';
import {byNumber, byWording, compact, inPieces} from './shared/pieces.js';

// A result stays open until the next file starts, so that a file cut into blocks is still one result:
// Sonar lets a repeated filePath replace the earlier entry.
export default {
  document: true,
  create() {
    const write = messageWriter();
    let open: string | undefined;
    let counts = new EslintCounts();
    const close = () => `],"suppressedMessages":[],${toJson(counts).slice(1)}`;
    return {
      start: () => '[',
      file({file = NO_FILE, issues}) {
        let head = ',';
        if (file !== open) {
          head = `${open === undefined ? '' : `${close()},`}{"filePath":${toJson(file)},"messages":[`;
          [open, counts] = [file, new EslintCounts()];
        }
        return inPieces(head, issues, (issue, index) => write(issue, index === 0, counts));
      },
      end: () => `${open === undefined ? '' : close()}]\n`,
    };
  },
} satisfies Reporter;

// By hand, since JSON.stringify would spend most of its time on names and texts that it has seen before. The cost of a
// message is in the number of its pieces, so the usual one has three.
function messageWriter(): (issue: Issue, isFirst: boolean, counts: EslintCounts) => string {
  const headsOf = byWording(wording => {
    const {ruleId, severity, message} = toMessage(wording);
    const head = toJson({ruleId, severity, message}).slice(0, -1);
    return {first: compact(head), later: compact(`,${head}`)};
  });
  const linePiece = byNumber(line => `,"line":${line}`);
  const lastPiece = byNumber(column => [',"column":', column, '}'].join(''));
  return (issue, isFirst, counts) => {
    const message = toMessage(issue);
    counts.add(message);
    const {fatal, fix} = message;
    const head = isFirst ? headsOf(issue).first : headsOf(issue).later;
    const span = spanOf(issue);
    const {line, column, endColumn} = span;
    if (line && column && !endColumn && !fatal && !fix) return head + linePiece(line) + lastPiece(column);
    const json = head + position(issue, span) + (fatal ? ',"fatal":true' : '');
    return fix ? `${json},"fix":{"range":[${fix.range[0]},${fix.range[1]}],"text":${toJson(fix.text)}}}` : `${json}}`;
  };
}

/** Sonar aborts its scan on a rule with no line, and on an end that lacks its columns or lies before the start. */
function position(issue: Issue, {line, column, endLine, endColumn}: Span): string {
  if (line === undefined) return issue.rule === undefined ? '' : ',"line":1';
  if (column === undefined) return `,"line":${line}`;
  const start = `,"line":${line},"column":${column}`;
  if (endColumn === undefined) return start;
  if (issue.endLine === undefined) return `${start},"endColumn":${endColumn}`;
  return `${start},"endLine":${endLine},"endColumn":${endColumn}`;
}
