import path from 'node:path';
import {ancestors} from '../workspace/find-up.js';
import {findPackages, isPackage, type Package} from '../workspace/packages.js';
import {readScript} from './read-script.js';
import {scriptSteps} from './shell.js';
import {inTurn, labelled, masked, operands, type Scope, type Step, untilFailure, valueOf, valuesOf} from './step.js';

const FOLDER_FLAGS = ['--prefix', '-C', '--dir', '--cwd'];
const FILTER_FLAGS = ['--filter', '-F', '--workspace', '--scope'];
const WITH_VALUE = [
  ...FOLDER_FLAGS,
  ...FILTER_FLAGS,
  '--loglevel',
  '--reporter',
  '--concurrency',
  '--workspace-concurrency',
  '--max-parallel',
];
const CONCURRENTLY_WITH_VALUE = [
  '-n',
  '--names',
  '-c',
  '--prefix-colors',
  '-p',
  '--prefix',
  '-m',
  '--max-processes',
  '-s',
  '--success',
];
const DROPS_LABELS = /^--(?:workspace-concurrency|reporter-hide-prefix|log-prefix|no-prefix)\b/;

export type Scripts = Pick<Package, 'folder' | 'scripts'>;

/** A script of a package, with the ones that run before and after it. */
export function packageScript({folder, scripts}: Scripts, name: string, scope: Scope, hooks = true): Step[] {
  const texts = (hooks ? [`pre${name}`, name, `post${name}`] : [name]).map(key => scripts[key]);
  return inTurn(texts.map(text => (typeof text === 'string' ? scriptSteps(text, {...scope, cwd: folder}) : [])));
}

export function packageAround(cwd: string): Scripts | undefined {
  const folder = [...ancestors(cwd)].find(isPackage);
  if (folder === undefined) return undefined;
  try {
    const manifest = JSON.parse(readScript(path.join(folder, 'package.json'))?.trim() ?? '') as Partial<Scripts>;
    return {folder, scripts: {...manifest.scripts}};
  } catch {
    // Then no package manager has run a script of it.
    return undefined;
  }
}

/** `npm run lint` or `npm exec eslint`, and the same of pnpm, Yarn, Bun and Node. */
export function managerSteps(program: string, args: readonly string[], scope: Scope): Step[] | undefined {
  const filterFlags = program === 'npm' ? [...FILTER_FLAGS, '-w'] : FILTER_FLAGS;
  const words = operands(args, [...WITH_VALUE, ...filterFlags]);
  const member = words[0] === 'workspace' ? words.splice(0, 2)[1] : undefined;
  const name = words.find(word => !/^(?:run|run-script|workspaces|foreach|exec|dlx|x)$/.test(word)) ?? '';
  const command = args.slice(args.indexOf(name, member === undefined ? 0 : args.indexOf(member) + 1));
  const isExec = /^(?:exec|dlx|x)$/.test(words[words.indexOf(name) - 1] ?? '');
  // What follows a program's name is its own.
  const before = isExec && program !== 'npm' ? args.slice(0, -command.length) : args;
  const own = before.includes('--') ? before.slice(0, before.indexOf('--')) : before;

  const cwd = path.resolve(scope.cwd, valueOf(own, ...FOLDER_FLAGS) ?? '.');
  const filters = member === undefined ? valuesOf(own, ...filterFlags) : [member];
  const isRecursive =
    words[0] === 'workspaces' || own.some(word => /^(?:-r|--recursive|-ws|--ws|--workspaces)$/.test(word));
  const chosen = isRecursive || filters.length > 0 ? workspaces(cwd, filters) : undefined;
  const hooks = program !== 'node' && !own.includes('--ignore-scripts');
  const having = isExec ? [] : (chosen ?? [packageAround(cwd) ?? []].flat()).filter(({scripts}) => name in scripts);
  // With no script of that name, these start the program.
  const startsProgram = having.length === 0 && name !== '' && (isExec || /^(?:pnpm|yarn|bun)$/.test(program));
  const groups = startsProgram
    ? (chosen ?? [{folder: cwd}]).map(({folder}) =>
        scope.expand(
          command.filter(word => word !== '--'),
          folder,
        ),
      )
    : having.map(one => packageScript(one, name, scope, hooks));
  if (groups.length <= 1) return groups[0];

  if (program === 'yarn' && !args.includes('foreach')) return inTurn(groups);
  if (program !== 'pnpm') return groups.flat();
  const steps = own.includes('--no-bail') ? groups.flat() : untilFailure(groups, '--no-bail');
  return startsProgram || own.some(word => DROPS_LABELS.test(word)) ? steps : labelled(steps);
}

/** `turbo run lint` and `lerna run lint`, which `goOn` keeps from ending at the first failure. */
export function taskSteps(args: readonly string[], scope: Scope, goOn: string): Step[] | undefined {
  const [verb, ...words] = operands(args, WITH_VALUE);
  const names = [verb ?? [], words].flat().filter(word => word !== 'run');
  const chosen = workspaces(scope.cwd, valuesOf(args, ...FILTER_FLAGS));
  const groups =
    verb === 'exec'
      ? chosen.map(({folder}) => scope.expand(args.slice(args.indexOf(words[0] ?? '')), folder))
      : chosen.flatMap(one => names.filter(name => name in one.scripts).map(name => packageScript(one, name, scope)));
  if (groups.length === 0) return undefined;
  const goesOn = args.some(word => word.startsWith(goOn) && !/=(?:never|false)$/.test(word));
  const steps = goesOn ? groups.flat() : untilFailure(groups, goOn);
  return verb === 'exec' || args.some(word => DROPS_LABELS.test(word)) ? steps : labelled(steps);
}

/** `run-s lint:*`, and its siblings. */
export function runAllSteps(program: string, args: readonly string[], scope: Scope): Step[] | undefined {
  const around = packageAround(scope.cwd);
  if (!around) return undefined;
  const patterns = operands(args, WITH_VALUE).map(word => {
    const name = (word.split(' ')[0] ?? '').replaceAll(/[^\w*]/g, String.raw`\$&`);
    return new RegExp(`^${name.replaceAll(/\*\*?/g, stars => (stars === '*' ? '[^:]*' : '.*'))}$`);
  });
  const names = new Set(patterns.flatMap(pattern => Object.keys(around.scripts).filter(name => pattern.test(name))));
  const groups = [...names].map(name => packageScript(around, name, scope));
  if (args.some(word => /^(?:--continue-on-error|-[a-z]*c[a-z]*)$/.test(word))) return groups.flat();
  const isParallel = program === 'run-p' || args.some(word => word === '-p' || word === '--parallel');
  return (isParallel ? untilFailure : inTurn)(groups, '--continue-on-error');
}

/** `concurrently` lets each command end, and says so of one that it kills. */
export function concurrentSteps(args: readonly string[], scope: Scope): Step[] {
  const commands = operands(args, CONCURRENTLY_WITH_VALUE).map(word =>
    word.replace(/^(npm|pnpm|yarn|bun):/, '$1 run '),
  );
  return masked(commands.flatMap(command => scriptSteps(command, scope)));
}

/** Those below the root. A filter that is no package's name or folder may choose any. */
export function workspaces(cwd: string, filters: readonly string[] = []): Package[] {
  const all = findPackages(cwd).slice(1);
  const named = filters.map(filter => {
    return all.filter(({names, folder}) => names.includes(filter) || folder === path.resolve(cwd, filter));
  });
  return named.length > 0 && named.every(found => found.length > 0) ? [...new Set(named.flat())] : all;
}
