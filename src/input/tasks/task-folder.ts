import {detach} from '../../model/strings.js';
import type {Matched} from '../../text/pattern-list.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {isAbsolute, resolve} from '../../workspace/paths.js';
import type {Reading} from '../reading.js';
import type {Places, Whereabouts} from './places.js';

const MAX_FOLDERS = 1000;

export interface Placed {
  readonly file: string;
  readonly unplaced?: boolean;
}

/** Follows where one task runs, by its labels and by its runners' lines, and places its relative paths. */
export class TaskFolder {
  readonly #places: Places;
  readonly #labels: readonly string[];
  readonly #stream: object;
  readonly #tools: Registry;
  /** The folders that a build has entered and not left. Several at once are nested, or built side by side. */
  #entered: string[] = [];
  #banner: Whereabouts | undefined;
  /** Several scripts print here at once, so that a banner does not end the one before it. */
  #isInterleaved = false;
  #hasMoved = false;
  place = this.#remembering();

  constructor(places: Places, labels: readonly string[], stream: Reading) {
    this.#tools = stream.tools;
    this.#places = places;
    this.#labels = labels;
    this.#stream = stream;
  }

  /** If the line changes the folder, calls `settle` for what is still waiting in the old one. */
  follow(line: string, previous: string, settle: () => void): void {
    const match = this.#tools.signals.folders.find(line.trimEnd());
    const move = match && this.#moveBy(match, previous);
    if (!move) return;
    settle();
    move();
    this.#hasMoved = true;
    this.place = this.#remembering();
    const {announced} = this.#places;
    for (const folder of [...this.#entered, ...(this.#banner?.folders ?? [])]) {
      if (announced.size < MAX_FOLDERS) announced.set(folder, this.#stream);
    }
  }

  /** A task starts, whose folder only its runner's config tells. */
  runIn(folder: string | undefined): void {
    this.#banner = folder === undefined ? undefined : {folders: [folder], isCertain: false};
    this.place = this.#remembering();
  }

  #moveBy({item: kind, groups}: Matched<'enters' | 'leaves'>, previous: string): (() => void) | undefined {
    const {base} = this.#places;
    if (kind === 'leaves')
      return () => this.#leave(groups.folder === undefined ? undefined : resolve(base, groups.folder));
    if (groups.folder !== undefined && groups.package === undefined) {
      const folder = detach(resolve(base, groups.folder));
      return () => (this.#entered = [...this.#entered.slice(-MAX_FOLDERS), folder]);
    }
    if (groups.together !== undefined) return () => (this.#isInterleaved = true);
    // The line below a script's banner is its command, in the same notation.
    const banner = previous.startsWith('> ') && groups.label === undefined ? undefined : this.#bannerOf(groups);
    if (groups.label !== undefined && banner) this.#isInterleaved = false;
    const earlier = this.#isInterleaved ? (this.#banner?.folders ?? []) : [];
    return banner && (() => (this.#banner = {...banner, folders: [...new Set([...earlier, ...banner.folders])]}));
  }

  #leave(folder: string | undefined): void {
    if (folder === undefined) this.#banner = undefined;
    else this.#entered = this.#entered.filter((_, index) => index !== this.#entered.lastIndexOf(folder));
  }

  #bannerOf({
    label,
    package: name,
    folder,
    script,
    command,
    cwd,
  }: Record<string, string | undefined>): Whereabouts | undefined {
    const places = this.#places;
    if (label !== undefined) return places.ofLabel(label);
    if (cwd !== undefined) return {folders: [detach(resolve(places.base, cwd))], isCertain: false};
    if (places.packages.length === 0) return undefined;
    // A label, or a banner with a package's name, says more than the text of a script.
    const isNamed = this.#labels.length > 0 || (this.#banner !== undefined && !this.#banner.isByCommand);
    if (command !== undefined) return isNamed ? undefined : places.ofCommand(command);
    const named = places.named(name ?? script ?? '');
    if (named.length > 0) return {folders: named, isCertain: false};
    if (script === undefined) return {folders: folder === undefined ? [] : [detach(folder)], isCertain: false};
    // npm names a package only if it has a version.
    const owners = places.packages.filter(({hasVersion, scripts}) => !hasVersion && Object.hasOwn(scripts, script));
    return owners.length > 0 ? {folders: owners.map(owner => owner.folder), isCertain: false} : undefined;
  }

  #remembering(): (file: string) => Placed {
    let last: {file: string; announced: number; placed: Placed} | undefined;
    return file => {
      // Another stream may have named a further folder since.
      const announced = this.#places.announced.size;
      if (last?.file !== file || last.announced !== announced) last = {file, announced, placed: this.#place(file)};
      return last.placed;
    };
  }

  #place(file: string): Placed {
    const placed = isAbsolute(file) || /^(?:-$|[<(])/.test(file) ? file : this.#find(file);
    if (placed !== undefined) return {file: placed};
    this.#places.tellUnplaced(file);
    return {file, unplaced: true};
  }

  #find(file: string): string | undefined {
    const places = this.#places;
    const where = this.#whereabouts();
    if (!where) return this.#findUnannounced(file);
    const spellings = [...new Set(where.folders.map(folder => places.spell(folder, file)))];
    const found = spellings.filter(spelling => places.exists(spelling));
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
    // Some tools spell paths from the root wherever they run, and a banner says nothing of where its script ends.
    if (places.exists(file) && (places.isInPackage(file) || (!where.isCertain && spellings.length > 0))) return file;
    return spellings.length === 1 ? spellings[0] : undefined;
  }

  #whereabouts(): Whereabouts | undefined {
    const entered = this.#entered;
    const innermost = entered.filter(folder => !entered.some(other => isBelow(other, folder)));
    if (innermost.length > 0) return {folders: innermost, isCertain: false};
    const labelled = this.#labels.map(label => this.#places.ofLabel(label)).findLast(Boolean);
    // A banner that may be several packages' says less than a label.
    return this.#banner && (this.#banner.folders.length === 1 || !labelled) ? this.#banner : labelled;
  }

  /** A runner may print its lines on stdout and the linter its own on stderr, and no order holds between the two. */
  #findUnannounced(file: string): string | undefined {
    const places = this.#places;
    const elsewhere = this.#hasMoved ? [] : [...places.announced].filter(([, stream]) => stream !== this.#stream);
    if (elsewhere.length === 0 && places.hasOneFolder) return file;
    const folders = [...places.starts, ...elsewhere.map(([folder]) => folder)];
    const found = [...new Set(folders.map(folder => places.spell(folder, file)))].filter(spelling =>
      places.exists(spelling),
    );
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
    if (places.exists(file)) return file;
    return places.packages.some(({folder}) => places.exists(places.spell(folder, file))) ? undefined : file;
  }
}

function isBelow(folder: string, parent: string): boolean {
  return folder.startsWith(parent) && /^[/\\]/.test(folder.slice(parent.length));
}
