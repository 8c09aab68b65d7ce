import {createRequire} from 'node:module';
import type {Format} from '../../model/format.js';
import {lastResult} from '../../model/strings.js';
import type {KnownTools, Tool} from '../../model/tool.js';
import {anyOf} from '../../text/patterns.js';
import {Sieve} from '../../text/sieve.js';
import eslint from '../eslint.js';
import standard from '../standard.js';
import type {Contents, DeclaredLine, ListedFormat} from './contents.js';

type Catalog = typeof import('./catalog.js');

/** The owner of the first format, and the tool whose name its issues carry. They are known without the catalog. */
const PRELOADED: readonly Tool[] = [standard, eslint];

/**
 * The tools that one report knows. Loading them all takes longer than the rest of a short run, so each is loaded only
 * once some input may be its own.
 */
export class Registry implements KnownTools {
  /** The first of `allFormats`, which is known without loading the others. */
  readonly firstFormat: Format | undefined = standard.formats[0];
  /** Whether a line may be one of some tool's `enters` or `leaves`. */
  readonly mayChangeFolder = anyOf(() => [...this.contents.enters, ...this.contents.leaves]);
  /** The formats that may read a line, as indexes into `contents.formats`. Blocks and rows ask about the same line in turn. */
  readonly formatsFor = lastResult(text =>
    (this.#formatSieve ??= new Sieve(this.#openCatalog().formatTable())).pass(text),
  );
  readonly #loaded: (Tool | undefined)[] = [];
  readonly #listings = new Map<Format, ListedFormat>();
  readonly #byName = lastResult(name => this.#find(name.toLowerCase()));
  #catalog: Catalog | undefined;
  #contents: Contents | undefined;
  #all: readonly Tool[] | undefined;
  #commonFormats: readonly Format[] | undefined;
  #lineSieve: Sieve<DeclaredLine> | undefined;
  #formatSieve: Sieve<number> | undefined;

  /** What is known of the tools before any is loaded. */
  get contents(): Contents {
    return (this.#contents ??= this.#openCatalog().contents());
  }

  /** Finds the declared lines that may match a text. */
  get lineSieve(): Sieve<DeclaredLine> {
    return (this.#lineSieve ??= new Sieve(this.#openCatalog().lineTable()));
  }

  /** By its index in the catalog. */
  at(index: number | null | undefined): Tool | undefined {
    return typeof index === 'number' ? (this.#loaded[index] ??= this.#openCatalog().LOADERS[index]?.()) : undefined;
  }

  named(name: string | undefined): Tool | undefined {
    return name === undefined ? undefined : this.#byName(name);
  }

  all(): readonly Tool[] {
    return (this.#all ??= this.#openCatalog().LOADERS.flatMap((_, index) => this.at(index) ?? []));
  }

  loadFormat(listed: ListedFormat): Format {
    const format = (this.at(listed.tools[0])?.formats ?? this.commonFormats())[listed.at] as Format;
    this.#listings.set(format, listed);
    return format;
  }

  /** In the order of detection. This loads all the tools. */
  allFormats(): readonly Format[] {
    return this.contents.formats.map(listed => this.loadFormat(listed));
  }

  /** The formats that belong to no one tool. */
  commonFormats(): readonly Format[] {
    return (this.#commonFormats ??= this.#openCatalog().commonFormats(name => this.named(name)?.name));
  }

  /** Of several tools that print a format, its `owner`, or else the one that it is named after. */
  ownerOf(format: Format): Tool | undefined {
    return format === this.firstFormat ? standard : this.at(this.#listings.get(format)?.tools[0]);
  }

  printing(format: Format): Tool[] {
    return this.#listings.get(format)?.tools.flatMap(index => this.at(index) ?? []) ?? [];
  }

  #find(name: string): Tool | undefined {
    const preloaded = PRELOADED.find(tool => tool.name === name);
    return preloaded ?? (Object.hasOwn(this.contents.names, name) ? this.at(this.contents.names[name]) : undefined);
  }

  #openCatalog(): Catalog {
    return (this.#catalog ??= createRequire(import.meta.url)('./catalog.js') as Catalog);
  }
}
