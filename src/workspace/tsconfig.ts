import fs from 'node:fs';
import path from 'node:path';
import {parse} from 'jsonc-parser';
import picomatch from 'picomatch';
import {ancestors} from './find-up.js';
import {readText} from './read-text.js';

const NAME = 'tsconfig.json';
const MAX_DEPTH = 10;

type List = 'files' | 'include' | 'exclude';

interface Config extends Partial<Record<List | 'extends', unknown>> {
  readonly references?: unknown;
}

/**
 * Tells by its absolute path whether a TypeScript project lists a file. `given` is its config or a folder, and with
 * `references` the projects that it refers to count too.
 */
export function filesOfProject(
  given: string,
  references: boolean,
  seen = new Set<string>(),
): (file: string) => boolean {
  const config = given.endsWith('.json') ? given : configAround(given);
  if (config === undefined || seen.has(config)) return () => false;
  seen.add(config);
  const folder = path.dirname(config);
  const files = listOf(config, 'files');
  const isIncluded = matcherOf(listOf(config, 'include') ?? files ?? [{folder, glob: '**'}]);
  const isExcluded = matcherOf(listOf(config, 'exclude') ?? []);
  const isListed = matcherOf(files ?? []);
  const named = references ? ([read(config).references].flat() as ({path?: unknown} | null | undefined)[]) : [];
  const others = stringsOf(named.map(other => other?.path)).map(other =>
    filesOfProject(path.resolve(folder, other), true, seen),
  );

  // A project further down has options of its own.
  const isOwn = (file: string) => path.dirname(configAround(path.dirname(file)) ?? config).length <= folder.length;
  return file =>
    isListed(file) || (isIncluded(file) && !isExcluded(file) && isOwn(file)) || others.some(has => has(file));
}

export function configAround(start: string): string | undefined {
  return [...ancestors(start)].map(folder => path.join(folder, NAME)).find(file => fs.existsSync(file));
}

function listOf(config: string, key: List, depth = 0): {folder: string; glob: string}[] | undefined {
  const folder = path.dirname(config);
  const {[key]: own, extends: bases} = read(config);
  if (own !== undefined || depth > MAX_DEPTH) return stringsOf(own).map(glob => ({folder, glob}));
  return stringsOf(bases)
    .filter(base => base.startsWith('.'))
    .map(base => listOf(path.resolve(folder, base.replace(/(?:\.json)?$/, '.json')), key, depth + 1))
    .findLast(Boolean);
}

function matcherOf(list: readonly {folder: string; glob: string}[]): (file: string) => boolean {
  const tests = list.map(({folder, glob}) => {
    const [, plain = '', wild = ''] = /^((?:[^*?/]*(?:\/|$))*)(.*)/s.exec(glob) ?? [];
    const start = path.resolve(folder, plain);
    const fits = picomatch(wild === '' ? '**' : [wild, `${wild}/**`]);
    return (file: string) => file === start || fits(path.relative(start, file).replaceAll(path.sep, '/'));
  });
  return file => tests.some(fits => fits(file));
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter(item => typeof item === 'string');
}

/** A config that cannot be read lists nothing. */
function read(config: string): Config {
  try {
    return (parse(readText(config)) as Config | null | undefined) ?? {};
  } catch {
    return {files: []};
  }
}
