// Reads the packages and targets of a Cargo workspace from its manifests.
import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';
import type {JsonObject} from '../../../model/parser.js';
import {object, objects, string} from '../../../shapes/json.js';
import {ancestors} from '../../../workspace/find-up.js';
import {workspaceFolders} from '../../../workspace/folder-globs.js';
import {readToml} from '../../../workspace/read-data.js';

const MANIFEST = 'Cargo.toml';
const TARGET_FOLDERS = {bin: 'src/bin', example: 'examples', test: 'tests', bench: 'benches'} as const;

export interface Target {
  readonly kind: 'lib' | keyof typeof TARGET_FOLDERS;
  readonly name: string;
  /** It is built only with some features. */
  readonly needsFeatures?: boolean;
  /** It has `test = false`, so it is not built a second time for its unit tests. */
  readonly isUntested?: boolean;
}

export interface Dependency {
  readonly folder: string;
  /** Only tests, examples and benchmarks need it. */
  readonly isDev: boolean;
  /** A feature or a platform decides whether it is built. */
  readonly isOptional: boolean;
}

export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly targets: readonly Target[];
  readonly hasBuildScript: boolean;
  /** Those that are given by `path`. */
  readonly dependencies: readonly Dependency[];
}

export interface Workspace {
  /** By folder: the members, and all that they depend on by path. */
  readonly packages: ReadonlyMap<string, Package>;
  readonly members: readonly Package[];
  /** What cargo builds when the command names no package. */
  readonly defaults: readonly Package[];
  /** The command was started at the workspace's own manifest. */
  readonly isAtRoot: boolean;
}

/** The workspace that cargo finds from a folder, or undefined if no manifest can be read there. */
export function findWorkspace(start: string): Workspace | undefined {
  const nearest = nearestPackage(start);
  if (nearest === undefined) return undefined;
  const root = rootOf(nearest);
  const settings = object(manifestIn(root).workspace);
  const foldersOf = (key: string) => workspaceFolders(root, stringsOf(settings[key]));

  const packages = new Map<string, Package>();
  const listed = foldersOf('members');
  const folders = new Set([root, nearest, ...listed]);
  for (const folder of folders) {
    const found = readPackage(folder);
    if (found) packages.set(folder, found);
    for (const dependency of found?.dependencies ?? []) folders.add(dependency.folder);
  }
  if (packages.size === 0) return undefined;

  const members = [...packages.values()].filter(({folder}) => listed.includes(folder) || rootOf(folder) === root);
  const isAtRoot = nearest === root;
  const chosen = isAtRoot && 'default-members' in settings ? foldersOf('default-members') : [nearest];
  const defaults = chosen.flatMap(folder => packages.get(folder) ?? []);
  return {packages, members, defaults: defaults.length > 0 ? defaults : members, isAtRoot};
}

/** The folder of that workspace. */
export function findWorkspaceRoot(start: string): string | undefined {
  const nearest = nearestPackage(start);
  return nearest === undefined ? undefined : rootOf(nearest);
}

function nearestPackage(start: string): string | undefined {
  return [...ancestors(start)].find(folder => existsSync(path.join(folder, MANIFEST)));
}

/** The folder of the workspace that a package belongs to, which for a lone package is its own. */
function rootOf(folder: string): string {
  const named = string(object(manifestIn(folder).package).workspace);
  if (named !== undefined) return path.resolve(folder, named);
  const holdsPackage = (root: string) => {
    const {workspace} = manifestIn(root);
    const excluded = stringsOf(object(workspace).exclude).map(name => path.resolve(root, name) + path.sep);
    return workspace !== undefined && !excluded.some(prefix => (folder + path.sep).startsWith(prefix));
  };
  return [...ancestors(folder)].find(holdsPackage) ?? folder;
}

function readPackage(folder: string): Package | undefined {
  const manifest = manifestIn(folder);
  const {name, build = existsSync(path.join(folder, 'build.rs'))} = object(manifest.package);
  if (typeof name !== 'string') return undefined;
  const targets = targetsOf(manifest, name, folder);
  return {name, folder, targets, hasBuildScript: build !== false, dependencies: dependenciesOf(manifest, folder)};
}

function targetsOf(manifest: JsonObject, packageName: string, folder: string): Target[] {
  const hasLibrary = 'lib' in manifest || existsSync(path.join(folder, 'src/lib.rs'));
  const targets: Target[] = hasLibrary
    ? [{kind: 'lib', name: packageName, isUntested: object(manifest.lib).test === false}]
    : [];
  for (const kind of ['bin', 'example', 'test', 'bench'] as const) {
    const declared = objects(manifest[kind]);
    for (const {name, test, 'required-features': features} of declared) {
      targets.push({kind, name: String(name), needsFeatures: features !== undefined, isUntested: test === false});
    }
    if (object(manifest.package)[`auto${kind === 'bench' ? 'benches' : `${kind}s`}`] === false) continue;
    const main = kind === 'bin' ? [{name: packageName, file: 'src/main.rs'}] : [];
    for (const {name, file} of [...main, ...sourcesIn(folder, TARGET_FOLDERS[kind])]) {
      const isDeclared = declared.some(
        other => other.name === name || path.posix.normalize(String(other.path)) === file,
      );
      if (!isDeclared && existsSync(path.join(folder, file))) targets.push({kind, name});
    }
  }
  return targets;
}

/** The targets that cargo may find by itself: `name.rs` and `name/main.rs`. */
function sourcesIn(folder: string, subfolder: string): {name: string; file: string}[] {
  try {
    return readdirSync(path.join(folder, subfolder)).map(entry =>
      entry.endsWith('.rs')
        ? {name: entry.slice(0, -'.rs'.length), file: `${subfolder}/${entry}`}
        : {name: entry, file: `${subfolder}/${entry}/main.rs`},
    );
  } catch {
    return [];
  }
}

function dependenciesOf(manifest: JsonObject, folder: string): Dependency[] {
  const root = rootOf(folder);
  const shared = object(object(manifestIn(root).workspace).dependencies);
  const sections = [manifest, ...Object.values(object(manifest.target)).map(object)];
  return sections.flatMap(section =>
    ['dependencies', 'build-dependencies', 'dev-dependencies'].flatMap(table =>
      Object.entries(object(section[table])).flatMap(([name, given]) => {
        const {workspace: isInherited, optional} = object(given);
        const location = string(object(isInherited ? shared[name] : given).path);
        if (location === undefined) return [];
        return {
          folder: path.resolve(isInherited ? root : folder, location),
          isDev: table === 'dev-dependencies',
          isOptional: optional === true || section !== manifest,
        };
      }),
    ),
  );
}

function manifestIn(folder: string): JsonObject {
  return object(readToml(path.join(folder, MANIFEST)));
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter(item => typeof item === 'string');
}
