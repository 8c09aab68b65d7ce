import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import {isObject} from '../shapes/json.js';
import {hasFileName} from './levels.js';
import {fieldsOf, fileIn, readFinding} from './loose-fields.js';

const FINDINGS =
  /^(?:issues|errors|warnings|violations|problems|findings|diagnostics|messages|offenses|lints|results)$/i;
const FILES = /^(?:files|results)$/i;
const COUNT = /^(?:total|count|(?:total|num)?_?(?:error|issue|problem|violation|finding)s?_?(?:count|total|found)?)$/i;
const FAULT = /^(?:error|fatal|exception|crash(?:ed)?|truncated|incomplete|timed_?out)$/i;
const VERDICT = /^(?:success|ok|passed|valid|status|result|exit_?(?:code|status)|failed)$/i;
const OWN_SEVERITIES = new Set<unknown>(['error', 'warning', 'info']);
const MAX_DEPTH = 2;

/**
 * JSON of tools that have no file here: records with a path, a line and a message under the usual names, alone or in
 * lists by file or by kind. An object is read whole or not at all.
 */
export default {
  kind: 'json',
  create: output => ({
    record(value, path) {
      const issues = path === '' ? readObject(value) : undefined;
      for (const issue of issues ?? []) output.issue(issue);
      return issues !== undefined;
    },
  }),
} satisfies JsonParser;

function readObject(value: JsonObject): ParsedIssue[] | undefined {
  const {file, line, column, severity, message, rule, evidence, fix, related} = value;
  const hasOurNames = file !== undefined && line !== undefined && message !== undefined;
  const isLikeOurs = hasOurNames && OWN_SEVERITIES.has(severity);
  // lintpipe's own issues are left to `jsonl`, and so is any record in which this format finds nothing more.
  if (isLikeOurs && column !== undefined && rule !== undefined) return undefined;
  const finding = readFinding(value);
  if (!finding) return readLists(value, undefined, 0);
  if (!hasOurNames) return [finding];
  const hasMore =
    (column === undefined && finding.column !== undefined) || (rule === undefined && finding.rule !== undefined);
  return isLikeOurs && !hasMore ? undefined : [{...finding, rule: rule ?? finding.rule, evidence, fix, related}];
}

function readLists(value: JsonObject, outerFile: string | undefined, depth: number): ParsedIssue[] | undefined {
  const file = fileIn(fieldsOf(value)) ?? outerFile;
  const lists = Object.entries(value).map(([name, member]) => readMember(name, member, file, depth));
  if (lists.includes(undefined) || lists.every(list => list === 'other')) return undefined;
  const issues = lists.filter(list => Array.isArray(list)).flat();
  return agreesWith(value, issues) ? issues : undefined;
}

/** The issues in a member, `other` if it plainly holds none, or nothing if it may hold some that cannot be read. */
function readMember(
  name: string,
  member: unknown,
  file: string | undefined,
  depth: number,
): ParsedIssue[] | 'other' | undefined {
  const isFile = hasFileName(name);
  const isByFile = isFile || FILES.test(name);
  if (isObject(member) && isByFile && depth < MAX_DEPTH) return readLists(member, isFile ? name : undefined, depth + 1);
  if (!Array.isArray(member)) return isObject(member) && hasObjects(member) ? undefined : 'other';
  if (!isByFile && !FINDINGS.test(name)) return member.some(isObject) ? undefined : 'other';
  // An empty list of files or results is as often that of a test run, or of a tool that has checked nothing.
  if (member.length === 0 && FILES.test(name)) return 'other';

  const kind = /^warnings$/i.test(name) ? {severity: 'warning'} : {};
  const items = member.map((item: unknown) => {
    if (!isObject(item)) return undefined;
    const finding = readFinding(hasLevel(item) ? item : {...item, ...kind}, isFile ? name : file);
    if (finding) return [finding];
    return depth < MAX_DEPTH && fileIn(fieldsOf(item)) !== undefined
      ? readLists(item, undefined, depth + 1)
      : undefined;
  });
  return items.every(item => item !== undefined) ? items.flat() : undefined;
}

function hasLevel(record: JsonObject): boolean {
  return Object.keys(record).some(key => /^(?:severity|level|type|priority)$/i.test(key));
}

function hasObjects(value: JsonObject): boolean {
  return Object.values(value).some(member => Array.isArray(member) && member.some(isObject));
}

/** Whether all else that the object says, also in a summary, fits the issues that were read from it. */
function agreesWith(value: JsonObject, issues: readonly ParsedIssue[]): boolean {
  const fails = issues.some(({severity, strict}) => severity === 'error' || strict === true);
  const members = [value, ...Object.values(value).filter(isObject)].flatMap(part => Object.entries(part));
  return members.every(([name, member]) => {
    if (typeof member === 'number' && COUNT.test(name)) {
      const countsErrors = member > 0 && /error/i.test(name);
      return member <= issues.length && (fails || !countsErrors);
    }
    if (FAULT.test(name) || (/^errors$/i.test(name) && !Array.isArray(member))) return !member;
    return fails || !VERDICT.test(name) || saysPassed(name, member);
  });
}

function saysPassed(name: string, member: unknown): boolean {
  if (/^(?:failed|exit)/i.test(name)) return !member;
  return member === true || (typeof member === 'string' && /^(?:ok|success|pass(?:ed)?|clean)$/i.test(member));
}
