// How a project has installed a program, and so which words start it.
import fs from 'node:fs';
import path from 'node:path';
import {hasSign} from '../tools/lookup/setup-place.js';
import {programName} from '../tools/runners/launchers.js';
import {ancestors} from '../workspace/find-up.js';
import {isOutside} from '../workspace/paths.js';

/** Managers that keep a project's programs off the PATH, and what their lock file says of one that they have. */
const MANAGERS = [
  {launcher: ['uv', 'run'], sign: (name: string) => `uv.lock#name = "${name}"`},
  {launcher: ['poetry', 'run'], sign: (name: string) => `poetry.lock#name = "${name}"`},
  {launcher: ['pdm', 'run'], sign: (name: string) => `pdm.lock#name = "${name}"`},
  {launcher: ['bundle', 'exec'], sign: (name: string) => `Gemfile.lock# ${name} (`},
];
const PROJECT_BINS = ['.venv/bin', 'venv/bin', '.venv/Scripts', 'venv/Scripts', 'vendor/bin'];

export interface Start {
  readonly words: readonly string[];
  readonly isInstalled: boolean;
}

/** `word` is a program's name, or its path as a script gives it. */
export function startOf(word: string, cwd: string, root: string): Start {
  if (isOwnCopy(word)) {
    return {
      words: /\.[cm]?js$/.test(word) ? ['node', word] : [word],
      isInstalled: fs.existsSync(path.resolve(cwd, word)),
    };
  }
  const name = programName(word);
  const npmBins = [...ancestors(cwd)].map(folder => path.join(folder, 'node_modules/.bin'));
  if (npmBins.some(bin => hasProgram(bin, name))) return {words: [name], isInstalled: true};

  const folders = [...ancestors(cwd)].filter(folder => !isOutside(path.relative(root, folder)));
  const manager = MANAGERS.find(
    ({launcher: [program = ''], sign}) => folders.some(folder => hasSign(folder, sign(name))) && isOnPath(program),
  );
  if (manager) return {words: [...manager.launcher, name], isInstalled: true};

  const bin = folders
    .flatMap(folder => PROJECT_BINS.map(place => path.join(folder, place)))
    .find(place => hasProgram(place, name));
  if (bin === undefined) return {words: [name], isInstalled: isOnPath(name)};
  return {words: [`${path.relative(cwd, bin).replaceAll(path.sep, '/')}/${name}`], isInstalled: true};
}

/** A path that leads to another copy than the name alone would, such as an older version. */
export function isOwnCopy(word: string): boolean {
  return /[\\/]/.test(word) && !/node_modules[\\/]\.bin[\\/]/.test(word);
}

function isOnPath(name: string): boolean {
  return (process.env.PATH ?? '').split(path.delimiter).some(place => hasProgram(place, name));
}

function hasProgram(place: string, name: string): boolean {
  return ['', '.exe', '.cmd', '.bat'].some(extension => fs.existsSync(path.join(place, name + extension)));
}
