import type {Fix} from '../../model/issue.js';
import type {JsonObject, JsonParser} from '../../model/parser.js';
import {areApart} from '../../shapes/edits.js';
import {object, objects} from '../../shapes/json.js';

interface Replacement {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly replacement: string;
  /** `beforeStart` closes the text before it, and `afterEnd` opens the text after it. */
  readonly insertionPoint: string;
  /** How deep in the syntax tree it applies. */
  readonly precedence: number;
}

/** Comments wait for the others of their line, up to this many. */
const MAX_WAITING = 100;

/** `-f json1`, and `-f json`, which is the bare list and counts up to the next stop for a tab. */
export const shellcheckJson: JsonParser = {
  kind: 'json',
  needs: [['comments'], ['code', 'level', 'endColumn', 'file']],
  lists: ['comments'],
  create(output) {
    const waiting: JsonObject[] = [];
    let isBare = false;
    const flush = () => {
      const comments = waiting.splice(0);
      for (const comment of comments) {
        const {file, line, column, endLine, endColumn, level: severity, message, code} = comment;
        const issue = {file, line, column, endLine, endColumn, severity, message, rule: `SC${String(code)}`};
        output.issue({
          ...issue,
          origin: comment,
          fix: fixOf(comment, comments),
          ...(isBare && {columns: 'code-points', tabWidth: 8}),
        });
      }
    };
    return {
      record(value, path) {
        if (path === '' && Array.isArray(value.comments) && Object.keys(value).length === 1) {
          flush();
          return true;
        }
        if (typeof value.code !== 'number' || !('level' in value && 'endColumn' in value && 'file' in value))
          return false;
        const [first] = waiting;
        if (first?.file !== value.file || first?.line !== value.line || waiting.length >= MAX_WAITING) flush();
        isBare = path === '';
        waiting.push(value);
        return true;
      },
      end: flush,
    };
  },
};

/** Fixes nest, as in `cd "$a" || exit`, and only their precedence orders them. So those that touch become one. */
function fixOf(comment: JsonObject, neighbours: readonly JsonObject[]): Fix | undefined {
  const own = replacementsOf(comment);
  if (own.length === 0) return undefined;
  const nested = new Set([comment]);
  for (const member of nested) {
    for (const other of neighbours) if (touch(replacementsOf(member), replacementsOf(other))) nested.add(other);
  }
  return toFix(neighbours.filter(other => nested.has(other)).flatMap(replacementsOf)) ?? toFix(own);
}

function replacementsOf({fix}: JsonObject): Replacement[] {
  return objects(object(fix).replacements) as unknown as Replacement[];
}

function touch(one: readonly Replacement[], other: readonly Replacement[]): boolean {
  const startsBy = (starts: readonly Replacement[], ends: readonly Replacement[]) =>
    starts.some(({line, column}) => ends.some(({endLine, endColumn}) => (line - endLine || column - endColumn) <= 0));
  return startsBy(one, other) && startsBy(other, one);
}

function toFix(replacements: readonly Replacement[]): Fix | undefined {
  // At one place, what closes comes first, from the inside out, and then what opens, from the outside in.
  const rank = ({insertionPoint, precedence}: Replacement) =>
    insertionPoint === 'beforeStart' ? -precedence : precedence;
  const edits = replacements
    .toSorted((a, b) => a.line - b.line || a.column - b.column || rank(a) - rank(b))
    .map(({line, column, endLine, endColumn, replacement: text}) => ({line, column, endLine, endColumn, text}));
  return areApart(edits) ? {edits} : undefined;
}
