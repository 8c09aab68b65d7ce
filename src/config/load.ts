import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {type Options, toList} from '../model/options.js';
import {resolveModule} from '../workspace/load-module.js';
import {Paths} from '../workspace/paths.js';
import {checkConfig, type Section} from './check.js';
import {homeConfig} from './discover.js';
import {toLayer} from './layers.js';
import {readConfig} from './read.js';
import {isPath, type Origin, resolvePaths} from './resolve-paths.js';
import type {IgnoreFile, Layer} from './types.js';

/** A section, and where its file stands. */
interface Placed {
  readonly section: Section;
  readonly origin: Omit<Origin, 'toolNames'>;
}

/**
 * A config file and all that it extends, weakest first.
 * `cwd` and `root` give the project that a home config serves.
 */
export async function loadLayers(file: string, given: Pick<Options, 'cwd' | 'root' | 'tools'>): Promise<Layer[]> {
  const home = homeConfig();
  const shared = home !== undefined && realPath(file) === realPath(home);
  const placed = await readSections(file, {project: shared ? new Paths(given).root : path.dirname(file), shared}, []);
  // A `from` in one file may name a tool that another defines.
  const tools = [given, ...placed.map(({section}) => section.options)].flatMap(options => options.tools ?? []);
  const toolNames = tools.map(({name}) => name.toLowerCase());
  const layers: Layer[] = [];
  for (const {section, origin} of placed) layers.push(await sectionLayer(section, {...origin, toolNames}));
  return layers;
}

async function readSections(
  file: string,
  {project, shared}: Pick<Origin, 'project' | 'shared'>,
  above: readonly string[],
): Promise<Placed[]> {
  const origin = {folder: path.dirname(file), project, shared};
  const chain = [...above, realPath(file)];
  const sections = checkConfig(await readConfig(file), file);
  const extended: Placed[] = [];
  // All of `extends` comes first, so that the file wins wherever in a list the key stands.
  for (const section of sections) {
    const place = section.place.at('extends');
    for (const name of section.extends) {
      const url = await resolveModule(name, origin.folder);
      if (url === undefined)
        throw place.error(
          `names "${name}", which cannot be found. ${isPath(name) ? "A path starts from that file's folder." : 'Install the package, or start a path with "./".'}`,
        );
      const parent = fileURLToPath(url);
      if (chain.includes(parent))
        throw place.error(
          `makes a cycle: ${[...chain, parent].map(link => path.relative(project, link)).join(' → ')}. ` +
            'Remove one of its links.',
        );
      const isPackage =
        path.relative(project, parent).split(path.sep).includes('node_modules') ||
        !(isPath(name) || existsSync(path.join(origin.folder, name)));
      extended.push(...(await readSections(parent, {project, shared: shared || isPackage}, chain)));
    }
  }
  return [...extended, ...sections.map(section => ({section, origin}))];
}

async function sectionLayer({place, options, entries}: Section, origin: Origin): Promise<Layer> {
  const filters = toLayer(await resolvePaths(options, origin), origin.project, place.at('rule').label);
  return {
    options: filters.options,
    entries: [...entries.map(entry => ({...entry, base: origin.project})), ...filters.entries],
    ignoreFiles: toList(options.excludePath).map(name => ignoreFile(name, origin)),
  };
}

/** A shared config may mean the project's `.gitignore`, or a list that comes with it. Either speaks of the project. */
function ignoreFile(name: string, {folder, project, shared}: Origin): IgnoreFile {
  const own = path.resolve(folder, name);
  const file = shared ? path.resolve(project, name) : own;
  return !existsSync(file) && existsSync(own) ? {file: own, base: project} : {file, base: path.dirname(file)};
}

function realPath(file: string): string {
  return existsSync(file) ? realpathSync(file) : file;
}
