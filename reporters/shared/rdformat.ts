import type {Edit, Issue} from '../../src/model/issue.js';
import type {FileReport, ReporterContext} from '../../src/model/reporter.js';
import {linkOf, messageOf, type Span, spanOf} from '../../src/text/fields.js';
import {type SourceIndex, sourceIndexer} from '../../src/text/source-index.js';
import {repositoryPaths} from './repository-path.js';

const SEVERITIES = {error: 'ERROR', warning: 'WARNING', info: 'INFO'};

/** Turns a file's issues into reviewdog's diagnostics. */
export function diagnostics(context: ReporterContext, reporter: string): (report: FileReport) => object[] {
  const pathOf = repositoryPaths(context, reporter);
  const indexOf = sourceIndexer();
  let toldOfLostFix = false;

  return ({file, issues, source}) => {
    const path = pathOf(file);
    const index = indexOf(source ?? (file === undefined ? undefined : context.readSource(file)));
    return issues.map(issue => {
      const suggestions = toSuggestions(issue, index);
      if (issue.fix && !suggestions && !index && !toldOfLostFix) {
        toldOfLostFix = true;
        context.notice(`${reporter}: fixes are left out where the source cannot be read, as for ${path}. Run in the linted tree, or set --root or --map-path.`);
      }
      const url = linkOf(issue);
      return {
        message: messageOf(issue),
        location: {path, range: toRange(spanOf(issue), index ?? evidenceIndex(issue))},
        severity: SEVERITIES[issue.severity],
        source: issue.tool === undefined ? undefined : {name: issue.tool},
        code: issue.rule === undefined && url === undefined ? undefined : {value: issue.rule, url},
        suggestions,
      };
    });
  };
}

type Columns = Pick<SourceIndex, 'byteColumn'>;

function toRange({line, column, endLine, endColumn}: Span, columns: Columns | undefined): object | undefined {
  const position = (atLine: number, atColumn: number | undefined) => ({line: atLine, column: atColumn && (columns?.byteColumn(atLine, atColumn) ?? atColumn)});
  return line === undefined ? undefined : {start: position(line, column), end: endLine && position(endLine, endColumn)};
}

/** Without the file, the line that the linter quoted still tells how many bytes come before a column. */
function evidenceIndex({line, evidence}: Issue): Columns | undefined {
  if (evidence === undefined) return undefined;
  return {
    byteColumn(atLine, column) {
      const head = atLine === line ? evidence.slice(0, column - 1) : '';
      return column + Buffer.byteLength(head) - head.length;
    },
  };
}

/** All of a fix's edits, or none: a part of a fix would break the code. */
function toSuggestions({fix}: Issue, index: SourceIndex | undefined): object[] | undefined {
  if (!fix) return undefined;
  const suggestions = ('edits' in fix ? fix.edits : [fix]).map(edit => {
    const span = spanOf(editSpan(edit, index));
    return span.endColumn === undefined ? undefined : {range: toRange(span, index), text: edit.text};
  });
  return suggestions.every(suggestion => suggestion !== undefined) ? suggestions : undefined;
}

function editSpan(edit: Edit, index: SourceIndex | undefined): Span {
  if (!('range' in edit)) return edit;
  const [start, end] = edit.range.map(offset => index?.positionAt(offset));
  return start && end ? {...start, endLine: end.line, endColumn: end.column} : {};
}
