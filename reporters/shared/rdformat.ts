import {editsOf, type Issue, type RelatedPlace} from '../../src/model/issue.js';
import type {FileReport, ReporterContext} from '../../src/model/reporter.js';
import {linkOf, messageOf, type Span, spanOf} from '../../src/text/fields.js';
import {type SourceIndex, sourceIndexer} from '../../src/text/source-index.js';
import {toOnePositionEdit} from './fixes.js';
import {lostFixNotice, repositoryPaths} from './repository-path.js';

const SEVERITIES = {error: 'ERROR', warning: 'WARNING', info: 'INFO'};

type Columns = Pick<SourceIndex, 'byteColumn'>;

/** Turns a file's issues into reviewdog's diagnostics. */
export function diagnostics(context: ReporterContext, reporter: string): (report: FileReport) => Iterable<object> {
  const pathOf = repositoryPaths(context, reporter);
  const tellOfLostFix = lostFixNotice(context, reporter);
  const [indexOf, otherIndexOf] = [sourceIndexer('lf'), sourceIndexer('lf')];

  return function* ({file, issues, source}) {
    const path = pathOf(file);
    const index = indexOf(source ?? (file === undefined ? undefined : context.readSource(file)));
    const toRelated = (place: RelatedPlace) => {
      const other = place.file === file ? undefined : place.file;
      const location =
        other === undefined
          ? {path, range: toRange(spanOf(place), index)}
          : {path: context.relativePath(other), range: toRange(spanOf(place), otherIndexOf(context.readSource(other)))};
      return {message: place.message, location};
    };

    for (const issue of issues) {
      const suggestion = index ? toSuggestion(issue, index) : withoutSource(issue);
      if (issue.fix && !suggestion && (!index || issue.columns !== undefined)) tellOfLostFix(path);
      const url = linkOf(issue);
      yield {
        message: messageOf(issue),
        location: {path, range: toRange(spanOf(issue), index ?? evidenceIndex(issue))},
        severity: SEVERITIES[issue.severity],
        source: issue.tool === undefined ? undefined : {name: issue.tool},
        code: issue.rule === undefined && url === undefined ? undefined : {value: issue.rule, url},
        suggestions: suggestion && [suggestion],
        related_locations: issue.related?.map(toRelated),
      };
    }
  };
}

function toRange({line, column, endLine, endColumn}: Span, columns: Columns | undefined): object | undefined {
  if (line === undefined) return undefined;
  const position = (atLine: number, atColumn: number | undefined) => ({
    line: atLine,
    column: atColumn && (columns?.byteColumn(atLine, atColumn) ?? atColumn),
  });
  return {start: position(line, column), end: endLine && position(endLine, endColumn)};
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

/** reviewdog offers each suggestion alone, and a part of a fix would break the code. So one spans all of its edits. */
function toSuggestion({fix, columns}: Issue, index: SourceIndex): object | undefined {
  const edit = fix && columns === undefined ? toOnePositionEdit(fix, index) : undefined;
  return edit && {range: toRange(edit, index), text: edit.text};
}

/**
 * Only a single edit needs no text from between.
 * It must be in bytes already, of whole lines, or on the quoted line.
 */
function withoutSource(issue: Issue): object | undefined {
  const {fix, columns, line} = issue;
  const [edit, second] = fix ? editsOf(fix) : [];
  if (!edit || second || 'range' in edit || spanOf(edit).endColumn === undefined) return undefined;
  const isInBytes = columns === 'bytes' || (edit.column === 1 && edit.endColumn === 1);
  const quoted =
    columns === undefined && edit.line === line && edit.endLine === line ? evidenceIndex(issue) : undefined;
  return isInBytes || quoted ? {range: toRange(edit, quoted), text: edit.text} : undefined;
}
