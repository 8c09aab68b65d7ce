import {NO_RULE, type Severity} from '../../src/model/issue.js';
import {FIXES, type PageBlock, type PagePlace} from '../shared/page-data.js';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];
export const NO_TOOL = '(unknown tool)';

export interface Problem {
  readonly file: string;
  readonly severity: Severity;
  readonly position: string;
  /** `file:line:col`, or as much of it as is known. */
  readonly place: string;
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
  readonly hidden: readonly Severity[];
  readonly rule: string;
  readonly tool: string;
  readonly file: string;
  readonly fixable: boolean;
}

export const NO_FILTER: Filter = {search: '', hidden: [], rule: '', tool: '', file: '', fixable: false};

export interface Group extends Record<Severity, number> {
  readonly name: string;
  readonly problems: Problem[];
}

export interface Selection {
  /** How many problems pass the whole filter. */
  readonly shown: number;
  /** Each of these ignores its own part of the filter, so that it still offers the other choices. */
  readonly bySeverity: Readonly<Record<Severity, number>>;
  readonly rules: readonly Group[];
  readonly tools: readonly Group[];
  readonly files: readonly Group[];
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
        place: position === '' ? file : `${file}:${position}`,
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

export function select(problems: readonly Problem[], {search, hidden, rule, tool, file, fixable}: Filter): Selection {
  const words = search.match(/\S+/g)?.map(toPattern) ?? [];
  const bySeverity = {error: 0, warning: 0, info: 0};
  const [anyRule, anyTool, anyFile]: [Problem[], Problem[], Problem[]] = [[], [], []];
  let shown = 0;
  for (const problem of problems) {
    if ((fixable && !problem.fixable) || !words.every(word => hasWord(problem, word))) continue;
    const hasRule = rule === '' || problem.rule === rule;
    const hasTool = tool === '' || problem.tool === tool;
    const hasFile = file === '' || problem.file === file;
    if (hasRule && hasTool && hasFile) bySeverity[problem.severity]++;
    if (hidden.includes(problem.severity)) continue;
    if (hasTool && hasFile) anyRule.push(problem);
    if (hasRule && hasFile) anyTool.push(problem);
    if (hasRule && hasTool) anyFile.push(problem);
    if (hasRule && hasTool && hasFile) shown++;
  }
  return {
    shown,
    bySeverity,
    rules: groupBy(anyRule, 'rule'),
    tools: groupBy(anyTool, 'tool'),
    files: groupBy(anyFile, 'file'),
  };
}

/** A place may be pasted from a log, as `./a.js:1:`. Its last number is whole, so that line 1 does not find line 12. */
function toPattern(word: string): RegExp {
  const place = /^(?:\.\/)?(.*:\d+):?$/.exec(word)?.[1];
  const literal = (place ?? word).replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(place === undefined ? literal : `${literal}(?!\\d)`, 'i');
}

function hasWord({message, rule, place, help, tool, related, texts}: Problem, word: RegExp): boolean {
  if (word.test(message) || word.test(rule) || word.test(place) || word.test(help)) return true;
  if (tool !== NO_TOOL && word.test(tool)) return true;
  return related?.some(([name, note]) => word.test(texts[name] ?? '') || word.test(texts[note] ?? '')) === true;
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
