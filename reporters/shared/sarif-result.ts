import {type Edit, editsOf, type Issue} from '../../src/model/issue.js';
import {messageOf, type Span, spanOf} from '../../src/text/fields.js';
import type {SourceLines} from '../../src/text/source-lines.js';
import {toOnePositionEdit} from './fixes.js';

const LEVELS = {error: 'error', warning: 'warning', info: 'note'};

export interface Artifact {
  readonly uri: string;
}

/** SARIF has no place for one result's advice, its linter or a fix's safety, so they are properties. */
export function toResult(
  issue: Issue,
  rule: {id: string; index: number},
  own: Artifact,
  artifactOf: (file: string) => Artifact,
): object {
  const {tool, help, related} = issue;
  return {
    ruleId: rule.id,
    ruleIndex: rule.index,
    level: LEVELS[issue.severity],
    message: {text: messageOf(issue)},
    locations: [{physicalLocation: {artifactLocation: own, region: toRegion(spanOf(issue))}}],
    // They must differ from each other, hence the id, and GitHub refuses one with no file.
    relatedLocations: related?.map((place, index) => ({
      id: index + 1,
      physicalLocation: {
        artifactLocation: place.file === undefined ? own : artifactOf(place.file),
        region: toRegion(spanOf(place)),
      },
      message: place.message === undefined ? undefined : {text: place.message},
    })),
    fixes: toFixes(issue, own),
    properties: (tool ?? help) === undefined ? undefined : {tool, help},
  };
}

/** reviewdog offers each replacement alone, which would break the code. One that spans them all needs the source. */
export function withOneEdit(issue: Issue, linesOf: () => SourceLines | undefined): Issue {
  const {fix} = issue;
  const lines = fix && editsOf(fix).length > 1 ? linesOf() : undefined;
  const edit = fix && lines && toOnePositionEdit(fix, lines);
  return edit ? {...issue, fix: {edits: [edit], unsafe: fix.unsafe}} : issue;
}

export function toUri(path: string): string {
  const encoded = path.toWellFormed().split('/').map(encodeURIComponent).join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  if (path.startsWith('//')) return `file:${encoded}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

function toRegion({line, column, endLine, endColumn}: Span): object | undefined {
  return line === undefined ? undefined : {startLine: line, startColumn: column, endLine, endColumn};
}

function toFixes({file, fix, columns}: Issue, artifactLocation: Artifact): object[] | undefined {
  if (!fix || file === undefined || columns !== undefined) return undefined;
  const replacements = editsOf(fix).map(edit => ({
    deletedRegion: deletedRegion(edit),
    insertedContent: {text: edit.text},
  }));
  if (!replacements.every(replacement => replacement.deletedRegion)) return undefined;
  const {unsafe = false} = fix;
  return [{artifactChanges: [{artifactLocation, replacements}], properties: unsafe === false ? undefined : {unsafe}}];
}

function deletedRegion(edit: Edit): object | undefined {
  if (!('range' in edit)) return spanOf(edit).endColumn === undefined ? undefined : toRegion(edit);
  const [start, end] = edit.range;
  // ESLint removes a byte-order mark from offset -1, which SARIF cannot say.
  return start < 0 ? undefined : {charOffset: start, charLength: end - start};
}
