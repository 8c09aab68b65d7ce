import path from 'node:path';
import type {Gap, Plan, ToolRun} from '../../model/plan.js';
import type {FailedTask} from '../../model/task-lines.js';
import type {Tool} from '../../model/tool.js';
import {commandLine, operands, valueOf} from '../../text/command-words.js';
import {type Config, type Hook, readConfig, topFolder} from './pre-commit/config.js';
import {cannotSeeInto, tasksOf, unknownPlan} from './plans.js';

/** A hook's name is followed by as many dots as fill the line. */
const FAILED = /^(?<task>\S.*?)\.{3,}Failed$/;
const PASSED = /^\S.*\.{3}Passed$/;
const SKIPPED = /^\S.*\.{3}(?:\([^()]+\))?Skipped$|^\S.*\.\(no files to check\)Skipped$/;
const MODIFIED = '- files were modified by this hook';
const WITH_VALUE = ['-c', '--config', '--color', '--hook-stage', '--from-ref', '--to-ref', '-s', '-o'];

/** A hook's header in the log, with the lines below it. */
interface Shown {
  /** Absent unless it has failed. */
  readonly failedAs: string | undefined;
  id?: string;
  hasModified?: boolean;
}

export const preCommit: Tool = {
  name: 'pre-commit',
  commands: ['pre-commit', 'pre_commit'],
  runner: true,
  lines: () => ({
    clean: [PASSED],
    banner: [
      SKIPPED,
      /- (?:hook id: \S+|duration: [\d.]+s)$/,
      /(?:\[INFO\] )?(?:(?:Initializing|Installing) environment for |Once installed this environment|This may take a few minutes)/,
      /(?:\[INFO\] )?(?:Stashing unstaged files to |Restored changes from )/,
    ],
    aside: [
      /\[WARNING\] (?:Unstaged files detected\.|(?:hook id|repo) `\S+` uses deprecated stage names |top-level `default_stages` uses )/,
      /\[WARNING\] (?:The 'rev' field of repo |Unexpected key\(s\) present |The '(?:files|exclude)' field in hook )/,
    ],
    failed: [FAILED, /- exit code: (?<status>\d+)$/, /- files were modified by this hook$/],
    crash: [/An (?:unexpected )?error has occurred: /, /- exit code: -\d+$/, /Executable `.+` not found$/],
  }),
  tasks: {
    headers: [FAILED, PASSED, SKIPPED, /All changes made by hooks:$/],
    preamble: /^- (?:hook id: |duration: |exit code: |files were modified)/,
    failed: lines => hooksIn(lines).flatMap(toFailedTask),
    folderOf(_hook, cwd) {
      const top = topFolder(cwd);
      return top === cwd ? undefined : top;
    },
  },
  findingsExit: [1],
  plan: run => (hooksIn(run.lines).length > 0 ? failedWork(run) : unknownPlan(['pre-commit', ...run.args])),
  announced: run => (failedIn(run).length > 0 ? [{key: 'pre-commit', plan: failedWork(run)}] : []),
  workLeft,
};

function toFailedTask({failedAs: name, hasModified}: Shown): FailedTask[] {
  if (name === undefined) return [];
  const otherCause =
    'has failed because it modified files, and no filter hides that. Add its changes, and run it again.';
  return [hasModified ? {name, otherCause} : {name}];
}

/** What the failed hooks start, since a hook's own script may stop at a finding. */
function failedWork(run: ToolRun): Plan {
  const config = configOf(run);
  const plans = failedIn(run).flatMap(({id = 'a hook'}) => {
    const hooks = config?.hooks.filter(hook => hook.id === id) ?? [];
    return (hooks.length > 0 ? hooks : [{id}]).map(hook => workOf(hook, config?.folder ?? run.cwd));
  });
  return plans.length > 0 ? tasksOf('continue', plans) : {kind: 'unknown', words: ['pre-commit']};
}

/** The entry of a hook from another repository is not at hand. By custom, its id is the name of its linter. */
function workOf({id, entry, args = [], language}: Hook, cwd: string): Plan {
  if (language === 'pygrep' || language === 'fail') return {kind: 'unknown', words: [id]};
  if (entry === undefined) return {kind: 'command', words: [id, ...args], cwd};
  const program = language?.endsWith('script') && !/^[./]/.test(entry) ? `./${entry}` : entry;
  return {kind: 'script', text: `${program.trim()} ${commandLine(args)}`.trim(), cwd};
}

/** It runs every hook, unless `fail_fast` is set. */
function workLeft(run: ToolRun): Gap | undefined {
  const {args, lines} = run;
  const failed = failedIn(run);
  if (failed.length === 0) return undefined;
  const config = configOf(run);
  if (!config) return args && cannotSeeInto('pre-commit', ['pre-commit', ...args]);

  const [, onlyHook] = operands(
    args?.slice(0, args.includes('--files') ? args.indexOf('--files') : undefined) ?? [],
    WITH_VALUE,
  );
  const stage = valueOf(args ?? [], '--hook-stage') ?? 'pre-commit';
  const isAskedFor = (hook: Hook) =>
    (onlyHook === undefined || onlyHook === hook.id || onlyHook === hook.alias) && runsAt(stage, hook);
  const hasFlag = args?.includes('--fail-fast') === true;
  // A pipe does not show the flag. Under it, the first hook that fails is the last in the log.
  const mayHaveFlag = !args && failed.length === 1 && hooksIn(lines).at(-1)?.failedAs !== undefined;

  for (const {id, failedAs = ''} of failed) {
    const at = config.hooks.findIndex(hook => hook.id === id && (hook.name ?? failedAs) === failedAs);
    const next = config.hooks.slice(at + 1).find(isAskedFor);
    if (!next) continue;
    const problem = `the hook "${next.id}" may not have run, because "${failedAs}" failed before it.`;
    if (config.failFast || config.hooks.some(hook => hook.id === id && hook.failFast)) {
      return {problem, wayOut: `Take fail_fast out of ${config.name}, so that every hook runs.`};
    }
    if (hasFlag) return {problem, wayOut: 'Leave out --fail-fast, so that every hook runs.'};
    if (mayHaveFlag)
      return {problem, wayOut: 'A pipe does not show which hooks were asked for: lintpipe -- pre-commit run …'};
  }
  return undefined;
}

/** Before version 3.2, stages had no `pre-`. */
function runsAt(stage: string, {stages = []}: Hook): boolean {
  const bare = (name: string) => name.replace(/^pre-/, '');
  return stages.length === 0 || stages.some(other => bare(other) === bare(stage));
}

function configOf({args = [], cwd}: ToolRun): Config | undefined {
  const named = valueOf(args, '-c', '--config');
  return readConfig(cwd, named === undefined ? undefined : path.resolve(cwd, named));
}

function failedIn({lines}: ToolRun): Shown[] {
  return hooksIn(lines).filter(({failedAs}) => failedAs !== undefined);
}

function hooksIn(lines: readonly string[]): Shown[] {
  const hooks: Shown[] = [];
  for (const line of lines) {
    const failedAs = FAILED.exec(line)?.groups?.task;
    if (failedAs !== undefined || PASSED.test(line) || SKIPPED.test(line)) hooks.push({failedAs});
    const last = hooks.at(-1);
    if (last && line.startsWith('- hook id: ')) last.id = line.slice('- hook id: '.length);
    if (last && line === MODIFIED) last.hasModified = true;
  }
  return hooks;
}
