import type {Fix, RelatedPlace} from '../../model/issue.js';
import type {JsonObject, JsonParser, ParsedIssue, ParserOutput} from '../../model/parser.js';
import {areApart} from '../../shapes/edits.js';
import {object, objects, string} from '../../shapes/json.js';

const CARGO_RECORDS = new Set<unknown>(['compiler-artifact', 'build-script-executed', 'build-finished', 'timing-info']);
/** `url#name@1.0.0`, `url/name#1.0.0`, or before cargo 1.77, `name 1.0.0 (url)`. */
const PACKAGE_ID = /#([\w-]+)@|\/([\w-]+)#\d|^([\w-]+) /;
const RUSTC_RECORDS = new Set<unknown>(['artifact', 'future_incompat', 'unused_extern']);

/** `rustc --error-format=json`, and `cargo --message-format=json`, which wraps the same diagnostics. */
export const rustcJson: JsonParser = {
  kind: 'json',
  needs: [['reason'], ['$message_type'], ['spans', 'children']],
  create: output => ({
    record(value, path) {
      if (path !== '') return false;
      // cargo tells of its own faults only on stderr.
      if (value.reason === 'build-finished' && value.success === false) output.summary({errors: 1});
      const outcome = outcomeOf(value);
      if (outcome !== undefined) output.progress(outcome);
      if (CARGO_RECORDS.has(value.reason) || RUSTC_RECORDS.has(value.$message_type)) return true;
      const diagnostic = value.reason === 'compiler-message' ? object(value.message) : value;
      if (!Array.isArray(diagnostic.spans) || !Array.isArray(diagnostic.children) || !('level' in diagnostic))
        return false;
      read(diagnostic, output);
      return true;
    },
  }),
};

export function toolOfLint(rule: unknown): string {
  return string(rule)?.startsWith('clippy::') ? 'clippy' : 'rustc';
}

/** What a record of cargo's says of a local target, in the words of cargo's text. */
function outcomeOf({reason, package_id: id, target, profile, message}: JsonObject): string | undefined {
  const hasFailed = reason === 'compiler-message' && object(message).level === 'error';
  const isBuilt = reason === 'compiler-artifact' && String(id).includes('path+file:');
  if (!hasFailed && !isBuilt) return undefined;
  const owner = PACKAGE_ID.exec(String(id))?.slice(1).find(Boolean) ?? '';
  const {kind: kinds, name} = object(target);
  const kind = String(kinds);
  if (kind === 'custom-build') return hasFailed ? `error: could not compile \`${owner}\` (build script)` : undefined;
  const unit = /^(?:bin|example|test|bench)$/.test(kind) ? `${kind} "${String(name)}"` : 'lib';
  if (hasFailed) return `error: could not compile \`${owner}\` (${unit})`;
  const isForUnitTests = object(profile).test === true && /^(?:lib|bin)/.test(unit);
  return `Built \`${owner}\` (${unit}${isForUnitTests ? ' test' : ''})`;
}

function read(diagnostic: JsonObject, output: ParserOutput): void {
  const {level, message} = diagnostic;
  if (level === 'failure-note') return;
  if (String(level).includes('internal compiler error')) output.incomplete(`"${String(level)}: ${String(message)}"`);
  const issue = {...toDraft(diagnostic), origin: diagnostic} satisfies ParsedIssue;
  const isBare = issue.file === undefined && issue.rule === undefined;
  if (isBare && /^aborting due to |^\d+ warnings? emitted$/.test(String(message))) return;
  if (!isBare || level !== 'error') output.issue(issue);
  else if (issue.help === '') output.incomplete(`"${String(message)}"`);
  else output.issue({...issue, unfinished: 'run'});
}

function toDraft(diagnostic: JsonObject): ParsedIssue {
  const spans = objects(diagnostic.spans);
  const children = objects(diagnostic.children);
  const rendered = string(diagnostic.rendered) ?? '';
  const {primary, shown} = shownSpan(
    spans.filter(span => span.is_primary),
    rendered,
  );
  const rule = object(diagnostic.code).code;
  const origin = /note: this \w+ originates in .*/.exec(rendered)?.[0];
  const help = [string(primary?.label) ?? [], ...children.map(adviceOf), origin ?? []].flat().join('\n');
  const calls = shown ? expansionsOf(shown).slice(1) : [];
  return {
    ...(shown && placeOf(shown)),
    severity: diagnostic.level === 'help' ? 'info' : diagnostic.level,
    message: diagnostic.message,
    rule,
    tool: toolOfLint(rule),
    url: /https:\S+rust-clippy\S+#\w+/.exec(help)?.[0],
    evidence: objects(shown?.text)[0]?.text,
    help,
    related: [
      ...spans.filter(span => span !== primary).map(span => placeOf(span, span.label)),
      ...calls.map(span => placeOf(span, 'in this macro invocation')),
      ...children.flatMap(placesOfAdvice),
    ],
    fix: fixOf(children, shown?.file_name),
  };
}

/** Only the rendered text tells which of several spans rustc points at. For another crate's macro, it is the call. */
function shownSpan(primaries: readonly JsonObject[], rendered: string): {primary?: JsonObject; shown?: JsonObject} {
  const pointer = /--> (?:\x1B\[[\d;]*m)*([^\n\x1B]+)/.exec(rendered)?.[1];
  const isShown = (span: JsonObject) => [span.file_name, span.line_start, span.column_start].join(':') === pointer;
  const primary = primaries.find(span => expansionsOf(span).some(isShown)) ?? primaries[0];
  return {primary, shown: primary && (expansionsOf(primary).find(isShown) ?? primary)};
}

function expansionsOf(span: JsonObject): JsonObject[] {
  const chain = [];
  for (let next = span; 'file_name' in next; next = object(object(next.expansion).span)) chain.push(next);
  return chain;
}

function placeOf(span: JsonObject, message?: unknown): RelatedPlace {
  const {file_name: file, line_start: line, column_start: column, line_end: endLine, column_end: endColumn} = span;
  return {file, line, column, endLine, endColumn, message} as RelatedPlace;
}

function isSuggestion(span: JsonObject): boolean {
  return typeof span.suggested_replacement === 'string';
}

/** Advice with a place of its own is a related place instead. */
function adviceOf({level, message, spans: given}: JsonObject): string[] {
  const spans = objects(given);
  if (!spans.every(isSuggestion)) return [];
  const replacements = spans.map(span => String(span.suggested_replacement).trim()).filter(Boolean);
  const code = replacements.map(text => `\`${text}\``).join(', ');
  return [[level, message, code].filter(Boolean).join(': ')];
}

function placesOfAdvice({level, message, spans}: JsonObject): RelatedPlace[] {
  const places = objects(spans).filter(span => !isSuggestion(span));
  const primary = places.find(span => span.is_primary);
  const labelled = places.filter(span => span.label).map(span => placeOf(span, span.label));
  return primary ? [placeOf(primary, [level, message].join(': ')), ...labelled] : labelled;
}

/** `cargo fix` applies all that is `MachineApplicable`. Code with placeholders is no fix, and alternatives overlap. */
function fixOf(children: readonly JsonObject[], file: unknown): Fix | undefined {
  const suggestions = children
    .map(child => objects(child.spans).filter(isSuggestion))
    .filter(spans => spans.length > 0);
  const rated = (rating: string) =>
    suggestions.filter(spans => spans.every(span => span.suggestion_applicability === rating));
  const safe = rated('MachineApplicable').flat();
  const spans = safe.length > 0 ? safe : (rated('MaybeIncorrect')[0] ?? rated('Unspecified')[0] ?? []);
  if (spans.length === 0 || spans.some(span => span.file_name !== file)) return undefined;
  const edits = spans
    .toSorted((a, b) => Number(a.byte_start) - Number(b.byte_start))
    .map(span => ({
      line: Number(span.line_start),
      column: Number(span.column_start),
      endLine: Number(span.line_end),
      endColumn: Number(span.column_end),
      text: String(span.suggested_replacement),
    }));
  const hasAlternatives = new Set(spans.map(span => span.byte_start)).size < spans.length;
  return areApart(edits) && !(hasAlternatives && safe.length === 0) ? {edits, unsafe: safe.length === 0} : undefined;
}
