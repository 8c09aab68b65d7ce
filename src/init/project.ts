// The folders of a project in which a linter may run, and what their files show.
import path from 'node:path';
import {remember} from '../model/remember.js';
import type {SetupPlace} from '../model/setup.js';
import {hasSign, setupPlace} from '../tools/lookup/setup-place.js';
import {workspaceFolders} from '../workspace/folder-globs.js';
import {findPackages} from '../workspace/packages.js';
import {isOutside} from '../workspace/paths.js';

const OTHER_MANIFESTS = '{pyproject.toml,go.mod,Cargo.toml,Gemfile,composer.json}';
/** Folders whose projects are samples or other people's work, so that only a script can show that they are checked. */
const NOT_MAINTAINED =
  /(?:^|\/)_*(?:examples?|demos?|samples?|fixtures?|testdata|templates?|playgrounds?|bench\w*|vendor|third.party|dist|build|target|venv)_*(?:\/|$)/;

export class Project {
  /** Absolute, as are all folders here. */
  readonly root: string;
  /** The packages of its workspace. */
  readonly members: readonly string[];
  /** The root, and then the folders that are projects of their own, in any language. */
  readonly folders: readonly string[];
  /** The packages of the workspace that are not among `folders`, as their names mark them as samples. */
  readonly samples: readonly string[];
  readonly #placeAt = remember(setupPlace);

  constructor(root: string) {
    this.root = root;
    const isBelow = (folder: string) => folder !== root && !isOutside(path.relative(root, folder));
    this.members = findPackages(root)
      .map(({folder}) => folder)
      .filter(isBelow);
    const nested = workspaceFolders(root, ['{*,*/*}']);
    // Where the root is a JavaScript project, it lists those that are part of it.
    const listsPackages = this.members.length > 0 || hasSign(root, 'tsconfig.json');
    const manifest = listsPackages ? OTHER_MANIFESTS : `{${OTHER_MANIFESTS},package.json,tsconfig.json}`;
    const others = [...this.members, ...nested.filter(folder => hasSign(folder, manifest))];
    this.folders = [root, ...new Set(others.filter(folder => !NOT_MAINTAINED.test(this.nameOf(folder))).sort())];
    this.samples = this.members.filter(member => !this.folders.includes(member));
  }

  /** A path from the root, as the config and the messages give it. */
  nameOf(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/') || '.';
  }

  placeAt(cwd: string, args?: readonly string[]): SetupPlace {
    return {...this.#placeAt(cwd), args, members: this.members.filter(member => member.startsWith(cwd + path.sep))};
  }
}
