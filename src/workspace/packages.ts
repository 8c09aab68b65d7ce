import {existsSync} from 'node:fs';
import path from 'node:path';
import {ancestors} from './find-up.js';
import {workspaceFolders} from './folder-globs.js';
import {readYaml} from './read-data.js';
import {readText} from './read-text.js';

export interface Package {
  /** Absolute. */
  readonly folder: string;
  /** Its name in package.json, and in Nx if that differs. */
  readonly names: readonly string[];
  readonly hasVersion: boolean;
  readonly scripts: Readonly<Record<string, unknown>>;
  /** The names of the packages that it needs in any way. */
  readonly dependencies: readonly string[];
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'] as const;

interface Manifest extends Partial<Record<(typeof DEPENDENCY_FIELDS)[number], object>> {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly scripts?: Record<string, unknown>;
  readonly workspaces?: {readonly packages?: unknown};
  readonly packages?: unknown;
  readonly nx?: {readonly name?: unknown};
}

/** The packages of the monorepo around a folder, with its root first. Empty where there is none. */
export function findPackages(start: string): Package[] {
  for (const root of ancestors(start)) {
    const folders = listedFolders(root);
    if (folders.length > 0) return [...new Set([root, ...folders])].map(readPackage);
    if (existsSync(path.join(root, '.git'))) break;
  }
  return [];
}

export function isPackage(folder: string): boolean {
  return existsSync(path.join(folder, 'package.json'));
}

function listedFolders(root: string): string[] {
  const {workspaces} = readManifest(root, 'package.json') ?? {};
  const lerna = readManifest(root, 'lerna.json');
  const listed = [pnpmGlobs(root), workspaces?.packages ?? workspaces, lerna?.packages].flat();
  const globs = listed.filter(glob => typeof glob === 'string');
  const packages = workspaceFolders(root, lerna && globs.length === 0 ? ['packages/*'] : globs).filter(isPackage);
  if (!existsSync(path.join(root, 'nx.json'))) return packages;
  return [
    ...packages,
    ...workspaceFolders(root, ['**']).filter(folder => existsSync(path.join(folder, 'project.json'))),
  ];
}

function pnpmGlobs(root: string): unknown {
  return (readYaml(path.join(root, 'pnpm-workspace.yaml')) as Manifest | undefined)?.packages;
}

function readPackage(folder: string): Package {
  const manifest = readManifest(folder, 'package.json') ?? {};
  const {name, version, scripts, nx} = manifest;
  const names = [name, nx?.name, readManifest(folder, 'project.json')?.name].filter(value => typeof value === 'string');
  return {
    folder,
    names: names.length > 0 ? names : [path.basename(folder)],
    hasVersion: Boolean(name) && Boolean(version),
    scripts: scripts ?? {},
    dependencies: DEPENDENCY_FIELDS.flatMap(field => Object.keys(manifest[field] ?? {})),
  };
}

/** A manifest that cannot be read lists nothing. The paths of its packages are then told as unplaced. */
function readManifest(folder: string, name: string): Manifest | undefined {
  try {
    return (JSON.parse(readIfThere(folder, name) ?? 'null') as Manifest | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function readIfThere(folder: string, name: string): string | undefined {
  const file = path.join(folder, name);
  try {
    return existsSync(file) ? readText(file) : undefined;
  } catch {
    return undefined;
  }
}
