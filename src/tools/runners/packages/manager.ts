// What the command lines of npm, pnpm, Yarn, Bun and `node --run` have in common.
import path from 'node:path';
import type {Plan, Task, TasksPlan} from '../../../model/plan.js';
import {valueOf, valuesOf} from '../../../text/command-words.js';
import type {Package} from '../../../workspace/packages.js';
import {unknownPlan} from '../plans.js';
import {members, memberTask, packageAround, scriptPlan} from './scripts.js';

const FOLDER_FLAGS = ['--prefix', '-C', '--dir', '--cwd'];
const FILTER_FLAGS = ['--filter', '-F', '--workspace'];
const OTHER_VALUE_FLAGS = [
  '--loglevel',
  '--reporter',
  '--workspace-concurrency',
  '--package',
  '--from',
  '-j',
  '--jobs',
  '--include',
  '--exclude',
];
const VERB = /^(?:run|run-script|recursive|workspaces|foreach|exec|dlx|x)$/;
const STARTS_PROGRAM = /^(?:exec|dlx|x)$/;
const RECURSIVE = /^(?:-r|--recursive|recursive|-ws|--ws|--workspaces|workspaces)$/;

/** How one package manager differs from the others. */
export interface Manager {
  readonly name: string;
  /** It takes its own flags after the script's name too, up to a `--`, and has no short form that starts a program. */
  readonly isLikeNpm?: boolean;
  readonly skipsHooks?: boolean;
  /** The pairs of package and script that its log names as failed. */
  readonly failed?: readonly string[][];
  /** How it runs a task in several packages. `own` are the words that are its own. */
  readonly inMembers?: (
    own: readonly string[],
    startsProgram: boolean,
    packages: readonly Package[],
  ) => Omit<TasksPlan, 'kind' | 'tasks'>;
}

interface Request {
  /** The manager's own flags and verbs. */
  readonly own: readonly string[];
  /** A script's name or a program. */
  readonly name: string;
  readonly args: readonly string[];
  readonly filters: readonly string[];
}

/** `npm run lint` or `npm exec eslint`, and their kin. Undefined for a command of the manager's own, such as `npm ci`. */
export function managerPlan(manager: Manager, words: readonly string[], startedIn: string): Plan | undefined {
  const request = parseRequest(manager, words);
  if (!request) return undefined;
  const {own, name, args, filters} = request;
  const cwd = path.resolve(startedIn, valueOf(own, ...FOLDER_FLAGS) ?? '.');
  const chosen = filters.length > 0 || own.some(word => RECURSIVE.test(word)) ? members(cwd, filters) : undefined;
  const options = {hooks: !manager.skipsHooks && !own.includes('--ignore-scripts'), args};
  const inMembers = (packages: readonly Package[], tasks: Task[], startsProgram: boolean): Plan => {
    return {
      kind: 'tasks',
      tasks,
      ...(manager.inMembers?.(own, startsProgram, packages) ?? {onFailure: 'continue'}),
    };
  };

  const isExec = own.some(word => STARTS_PROGRAM.test(word));
  const isRun = own.some(word => word.startsWith('run') || word === '--run');
  if (manager.isLikeNpm && !isExec && !isRun && name !== 'test' && name !== 'start') return undefined;

  const around = isExec || chosen ? undefined : packageAround(cwd);
  if (around && name in around.scripts) return scriptPlan(around, name, options);
  const having = isExec ? [] : (chosen?.filter(({scripts}) => name in scripts) ?? []);
  if (having.length > 0) {
    const tasks = having.map(member => memberTask(member, name, manager.failed ?? [], options));
    return inMembers(having, tasks, false);
  }

  // With no script of that name, most managers start a program. pnpm takes `/lint:.*/` for all the scripts that match.
  const mustBeScript = !isExec && (manager.isLikeNpm === true || name.startsWith('/'));
  if (mustBeScript || chosen?.length === 0) return unknownPlan([manager.name, ...words]);
  const usesShell = isExec && own.some(word => /^(?:-c|--call|--shell-mode)$/.test(word));
  const programIn = (folder: string): Plan =>
    usesShell || name.includes(' ')
      ? {kind: 'script', text: [name, ...args].join(' '), cwd: folder}
      : {kind: 'command', words: [name, ...args], cwd: folder};
  if (!chosen) return programIn(cwd);
  const tasks = chosen.map(({folder}) => ({work: programIn(folder)}));
  return inMembers(chosen, tasks, true);
}

function parseRequest({isLikeNpm}: Manager, words: readonly string[]): Request | undefined {
  // Yarn names one package as `yarn workspace web lint`.
  const filterFlags = [...FILTER_FLAGS, isLikeNpm ? '-w' : 'workspace'];
  const withValue = [...FOLDER_FLAGS, ...filterFlags, ...OTHER_VALUE_FLAGS];
  const at = words.findIndex((word, index) => {
    const isOwn = word.startsWith('-') || VERB.test(word) || withValue.includes(word);
    return !isOwn && !withValue.includes(words[index - 1] ?? '');
  });
  const name = words[at];
  if (name === undefined) return undefined;

  const after = words.slice(at + 1);
  const isBeforeDivider = !words.slice(0, at).includes('--');
  const ownAfter =
    isLikeNpm && isBeforeDivider ? after.slice(0, after.includes('--') ? after.indexOf('--') : undefined) : [];
  const own = [...words.slice(0, at), ...ownAfter];
  const isOwnAfter = (word: string, index: number) =>
    index < ownAfter.length && (word.startsWith('-') || withValue.includes(after[index - 1] ?? ''));
  const args = after.filter((word, index) => !isOwnAfter(word, index) && index !== after.indexOf('--'));
  return {own, name, args, filters: valuesOf(own, ...filterFlags)};
}
