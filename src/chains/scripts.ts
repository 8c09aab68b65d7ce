import path from 'node:path';
import {ancestors} from '../workspace/find-up.js';
import {findPackages, isPackage, type Package} from '../workspace/packages.js';
import {readScript} from './read-script.js';
import {scriptSteps} from './shell.js';
import {inTurn, masked, operands, type Scope, type Step, untilFailure, valueOf} from './step.js';

const FOLDER_FLAGS = ['--prefix', '-C', '--dir', '--cwd'];
const FILTER_FLAGS = ['--filter', '-F', '--workspace', '--scope'];
const WITH_VALUE = [
  ...FOLDER_FLAGS, ...FILTER_FLAGS, '--loglevel', '--reporter', '--concurrency', '--workspace-concurrency', '--max-parallel',
];
const CONCURRENTLY_WITH_VALUE = [
  '-n', '--names', '-c', '--prefix-colors', '-p', '--prefix', '-m', '--max-processes', '-s', '--success',
];

export type Scripts = Pick<Package, 'folder' | 'scripts'>;

/** A script of a package, with the ones that run before and after it. */
export function packageScript({folder, scripts}: Scripts, name: string, scope: Scope, hooks = true): Step[] {
  const texts = (hooks ? [`pre${name}`, name, `post${name}`] : [name]).map(key => scripts[key]);
  return inTurn(texts.map(text => typeof text === 'string' ? scriptSteps(text, {...scope, cwd: folder}) : []));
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

/** `npm run lint`, and the same of pnpm, Yarn, Bun and Node. */
export function managerSteps(program: string, args: readonly string[], scope: Scope): Step[] | undefined {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const filterFlags = program === 'npm' ? [...FILTER_FLAGS, '-w'] : FILTER_FLAGS;
  const words = operands(own, [...WITH_VALUE, ...filterFlags]);
  const cwd = path.resolve(scope.cwd, valueOf(own, ...FOLDER_FLAGS) ?? '.');
  const filter = words[0] === 'workspace' ? words.splice(0, 2)[1] : valueOf(own, ...filterFlags);
  const isForEach = words[0] === 'workspaces' && words[1] === 'foreach';
  const isRecursive = words[0] === 'workspaces' || own.some(word => /^(?:-r|--recursive|-ws|--ws|--workspaces)$/.test(word));
  const name = words.find(word => !/^(?:run|run-script|workspaces|foreach)$/.test(word)) ?? '';

  const chosen = isRecursive || filter !== undefined ? workspaces(cwd, filter) : [packageAround(cwd) ?? []].flat();
  const hooks = program !== 'node' && !own.includes('--ignore-scripts');
  const groups = chosen.filter(({scripts}) => name in scripts).map(one => packageScript(one, name, scope, hooks));
  if (groups.length <= 1) return groups[0];
  if (program === 'pnpm' && !own.includes('--no-bail')) return untilFailure(groups, '--no-bail');
  return program === 'yarn' && !isForEach ? inTurn(groups) : groups.flat();
}

/** `turbo run lint` and `lerna run lint`, which `goOn` keeps from ending at the first failure. */
export function taskSteps(args: readonly string[], scope: Scope, goOn: string): Step[] | undefined {
  const names = operands(args, WITH_VALUE).filter(word => word !== 'run');
  const groups = workspaces(scope.cwd, valueOf(args, ...FILTER_FLAGS))
    .flatMap(one => names.filter(name => name in one.scripts).map(name => packageScript(one, name, scope)));
  if (groups.length <= 1) return groups[0];
  const goesOn = args.some(word => word.startsWith(goOn) && !/=(?:never|false)$/.test(word));
  return goesOn ? groups.flat() : untilFailure(groups, goOn);
}

/** `run-s lint:*`, and its siblings. */
export function runAllSteps(program: string, args: readonly string[], scope: Scope): Step[] | undefined {
  const around = packageAround(scope.cwd);
  if (!around) return undefined;
  const patterns = operands(args, WITH_VALUE).map(word => {
    const name = (word.split(' ')[0] ?? '').replaceAll(/[^\w*]/g, String.raw`\$&`);
    return new RegExp(`^${name.replaceAll(/\*\*?/g, stars => stars === '*' ? '[^:]*' : '.*')}$`);
  });
  const names = new Set(patterns.flatMap(pattern => Object.keys(around.scripts).filter(name => pattern.test(name))));
  const groups = [...names].map(name => packageScript(around, name, scope));
  if (args.some(word => /^(?:--continue-on-error|-[a-z]*c[a-z]*)$/.test(word))) return groups.flat();
  const isParallel = program === 'run-p' || args.some(word => word === '-p' || word === '--parallel');
  return (isParallel ? untilFailure : inTurn)(groups, '--continue-on-error');
}

/** `concurrently` lets each command end, and says so of one that it kills. */
export function concurrentSteps(args: readonly string[], scope: Scope): Step[] {
  const commands = operands(args, CONCURRENTLY_WITH_VALUE).map(word => word.replace(/^(npm|pnpm|yarn|bun):/, '$1 run '));
  return masked(commands.flatMap(command => scriptSteps(command, scope)));
}

/** Those below the root. A filter that is no package's name or folder may choose any. */
export function workspaces(cwd: string, filter?: string): Package[] {
  const all = findPackages(cwd).slice(1);
  if (filter === undefined) return all;
  const named = all.filter(({names, folder}) => names.includes(filter) || folder === path.resolve(cwd, filter));
  return named.length > 0 ? named : all;
}
