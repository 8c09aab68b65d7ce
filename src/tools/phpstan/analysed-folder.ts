import {existsSync} from 'node:fs';
import path from 'node:path';
import type {ToolStart} from '../../model/caps.js';
import {flagValue, withoutFlags} from '../../shapes/flags.js';
import {ancestors} from '../../workspace/find-up.js';
import {isFolder} from '../../workspace/folder-globs.js';
import {readText} from '../../workspace/read-text.js';

const CONFIG_FLAGS = ['--configuration', '-c'];
const FLAGS_WITH_VALUE = [...CONFIG_FLAGS, '--level', '-l', '--autoload-file', '-a', '--error-format'];
/** In the order in which it tries them. */
const CONFIGS = ['neon', 'neon.dist', 'dist.neon'].flatMap(ending => [`.phpstan.${ending}`, `phpstan.${ending}`]);
/** The first `paths` right below `parameters`, as a list in brackets or of lines. An ignored error's are indented more. */
const PATHS = /^parameters:\s*?\n([ \t]+)(?:\S[^]*?\n\1)??paths!?:[ \t]*(\[[^\]]*\]|(?:\s*[-#].*)+)/m;

/** The folder that holds all the paths that PHPStan was given, by its command or else by its config. */
export function analysedFolder(start: ToolStart): string[] {
  const given = operandsOf(start);
  const analysed = given.length > 0 ? given : configuredPaths(start);
  const folders = analysed.map(name => (isFolder(name) ? name : path.dirname(name)));
  const holdsAll = (outer: string) => folders.every(folder => [...ancestors(folder)].includes(outer));
  return folders[0] === undefined ? [] : [...ancestors(folders[0])].filter(holdsAll).slice(0, 1);
}

function operandsOf({args = [], cwd}: ToolStart): string[] {
  return withoutFlags(args, ...FLAGS_WITH_VALUE)
    .filter(word => !word.startsWith('-'))
    .map(word => path.resolve(cwd, word))
    .filter(name => existsSync(name));
}

function configuredPaths({args, cwd}: ToolStart): string[] {
  const named = flagValue(args, ...CONFIG_FLAGS);
  const config = (named === undefined ? CONFIGS : [named]).map(name => path.resolve(cwd, name)).find(existsSync);
  if (config === undefined) return [];
  const [, , list = ''] = PATHS.exec(textOf(config)) ?? [];
  return list
    .replaceAll(/#.*/g, '')
    .split(/[\n,[\]]/)
    .map(item =>
      item
        .replace(/^\s*- /, '')
        .trim()
        .replaceAll(/['"]/g, ''),
    )
    .filter(item => item !== '')
    .map(item => path.resolve(path.dirname(config), item.replace('%currentWorkingDirectory%', cwd)));
}

function textOf(file: string): string {
  try {
    return readText(file).replaceAll('\r', '');
  } catch {
    return '';
  }
}
