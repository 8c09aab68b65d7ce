// One linter in one folder: from a command of the project, or from a tool's setup alone.
import path from 'node:path';
import type {Setup} from '../model/setup.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {programName} from '../tools/runners/launchers.js';
import {type Entry, leadingWords, toEntry} from './entry.js';
import {type Start, startOf} from './programs.js';
import type {Project} from './project.js';
import type {ProjectCommand} from './scripts.js';

/** With one of these flags, no tool checks the project's files. */
const OTHER_JOBS = /^--(?:help|version|init|stdin|(?:print|show)-(?:config|files|settings))(?:=|$)/;

export interface Linter extends Entry {
  readonly name: string;
  readonly tool: Tool;
  readonly setup: Setup;
  readonly cwd: string;
  readonly start: Start;
  /** Absent if only the project's files show that it is used. */
  readonly origin?: ProjectCommand;
}

/** Undefined if the command is no check that lintpipe can take over. */
export function linterOfCommand(origin: ProjectCommand, project: Project): Linter | undefined {
  const {tool, cwd} = origin;
  const [program = '', ...args] = origin.words;
  if (!tool || args.some(word => OTHER_JOBS.test(word))) return undefined;
  const start = startOf(program, cwd, project.root);
  if (!tool.setups) return linterAsGiven(origin, tool, start);

  // The verb may follow a flag or a toolchain, as in `cargo +nightly fmt`.
  const verb = args.find(word => !/^[-+]/.test(word)) ?? '';
  const setups = tool.setups(project.placeAt(cwd, args));
  const named = setups.find(setup => verbsOf(setup).includes(verb));
  const setup = named ?? setups.find(other => leadingWords(other.check).length === 1);
  if (!setup || hasFlag(args, ...(setup.otherJobs ?? []))) return undefined;
  const toolchain = args.filter(word => word.startsWith('+'));
  const given = args.filter((word, index) => !toolchain.includes(word) && !(named && index === args.indexOf(verb)));
  const entry = toEntry(setup, given, cwd);
  const excluded = (origin.excluded ?? []).map(glob => `!${glob}`);
  return {
    ...entry,
    files: entry.files.length > 0 ? [...entry.files, ...excluded] : [],
    name: setup.name ?? programName(program),
    tool,
    setup,
    cwd,
    start: {...start, words: [...start.words, ...toolchain]},
    origin,
  };
}

/** The tool's own best command for each of its jobs, whether the project uses it or not. */
export function lintersOfFolder(tool: Tool, cwd: string, project: Project): Linter[] {
  return (tool.setups?.(project.placeAt(cwd)) ?? []).map(setup => {
    const [program = ''] = leadingWords(setup.check);
    const start = startOf(program, cwd, project.root);
    return {...toEntry(setup, [], cwd), name: setup.name ?? program, tool, setup, cwd, start};
  });
}

export function isSameJob(one: Linter, other: Linter): boolean {
  return one.tool === other.tool && one.setup.name === other.setup.name;
}

export function isWithin(inner: Linter, outer: Linter): boolean {
  return inner.cwd === outer.cwd || inner.cwd.startsWith(outer.cwd + path.sep);
}

function verbsOf({check, verbs = []}: Setup): string[] {
  return [...leadingWords(check).slice(1), ...verbs];
}

/** lintpipe reads more tools than it has commands for. A script that lints with one of those is taken as it is. */
function linterAsGiven(origin: ProjectCommand, tool: Tool, start: Start): Linter | undefined {
  const [program = '', ...check] = origin.words;
  const isBuild = tool.runner === true || tool.compiler === true || tool.workLeft !== undefined;
  const rewrites = check.some(word => /^(?:--fix|--write|-w|-F|fmt|format)$/.test(word)) && !check.includes('--check');
  // A shell would have expanded such a word.
  const needsShell = check.some(word => word.includes('*'));
  if (isBuild || rewrites || needsShell || !/lint|check|spell/.test(origin.source)) return undefined;
  const name = programName(program);
  const setup = {name, check: name, files: [], isUsed: true};
  return {
    name,
    check,
    fix: undefined,
    files: [],
    subject: check.join(' '),
    tool,
    setup,
    cwd: origin.cwd,
    start,
    origin,
  };
}
