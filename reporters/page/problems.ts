import {NO_RULE, type Severity} from '../../src/model/issue.js';
import {FIXES, type PageBlock, type PagePlace} from '../shared/page-data.js';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];
export const NO_TOOL = '(unknown tool)';

export interface Problem {
  readonly file: string;
  readonly severity: Severity;
  readonly position: string;
  readonly message: string;
  readonly rule: string;
  readonly link: string;
  readonly tool: string;
  readonly fixable: boolean;
  readonly unsafe: boolean;
  readonly frame: string;
  readonly help: string;
  readonly related: readonly PagePlace[] | undefined;
  /** What the indexes in the frame and the related places stand for. */
  readonly texts: readonly string[];
}

/** An empty rule, tool or file stands for any. */
export interface Filter {
  readonly search: string;
  readonly severities: ReadonlySet<string>;
  readonly rule: string;
  readonly tool: string;
  readonly file: string;
  readonly fixable: boolean;
}

export interface Group extends Record<Severity, number> {
  readonly name: string;
  readonly problems: Problem[];
}

export interface Selection {
  readonly shown: readonly Problem[];
  /** Each of these ignores its own part of the filter, so that it still offers the other choices. */
  readonly bySeverity: Readonly<Record<Severity, number>>;
  readonly anyRule: readonly Problem[];
  readonly anyFile: readonly Problem[];
}

/** Errors first, and so the files that have them: a long list must not hide what failed the run. */
export function toProblems(blocks: readonly PageBlock[]): Problem[] {
  const found: Record<Severity, Problem[]> = {error: [], warning: [], info: []};
  for (const {file, texts, issues} of blocks) {
    const text = (index: number) => texts[index] ?? '';
    for (const [severity, position, message, rule, link, tool, fix, frame, help = 0, related] of issues) {
      found[severity].push({
        file,
        severity,
        position,
        message: text(message),
        rule: text(rule) || NO_RULE,
        link: text(link),
        tool: text(tool) || NO_TOOL,
        fixable: fix !== FIXES.none,
        unsafe: fix === FIXES.unsafe,
        frame,
        help: text(help),
        related,
        texts,
      });
    }
  }
  return found.error.concat(found.warning, found.info);
}

export function select(
  problems: readonly Problem[],
  {search, severities, rule, tool, file, fixable}: Filter,
): Selection {
  const words =
    search.match(/\S+/g)?.map(word => new RegExp(word.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i')) ?? [];
  const bySeverity = {error: 0, warning: 0, info: 0};
  const [shown, anyRule, anyFile]: [Problem[], Problem[], Problem[]] = [[], [], []];
  for (const problem of problems) {
    if ((fixable && !problem.fixable) || (tool !== '' && problem.tool !== tool)) continue;
    if (!hasWords(problem, words)) continue;
    const hasRule = rule === '' || problem.rule === rule;
    const hasFile = file === '' || problem.file === file;
    if (hasRule && hasFile) bySeverity[problem.severity]++;
    if (!severities.has(problem.severity)) continue;
    if (hasFile) anyRule.push(problem);
    if (hasRule) anyFile.push(problem);
    if (hasRule && hasFile) shown.push(problem);
  }
  return {shown, bySeverity, anyRule, anyFile};
}

function hasWords({message, rule, file, help}: Problem, words: readonly RegExp[]): boolean {
  for (const word of words)
    if (!word.test(message) && !word.test(rule) && !word.test(file) && !word.test(help)) return false;
  return true;
}

/** In order of first mention. */
export function groupBy(problems: readonly Problem[], field: 'file' | 'rule' | 'tool'): Group[] {
  const groups = new Map<string, Group>();
  let group: Group | undefined;
  for (const problem of problems) {
    const name = problem[field];
    if (group?.name !== name) {
      group = groups.get(name) ?? {name, problems: [], error: 0, warning: 0, info: 0};
      if (group.problems.length === 0) groups.set(name, group);
    }
    group.problems.push(problem);
    group[problem.severity]++;
  }
  return [...groups.values()];
}

export function largestFirst(groups: readonly Group[]): Group[] {
  return [...groups].sort((a, b) => b.problems.length - a.problems.length || b.error - a.error);
}
