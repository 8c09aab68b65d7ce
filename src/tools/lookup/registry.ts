import type {Format} from '../../model/format.js';
import {lastResult} from '../../model/strings.js';
import type {OwnTool} from '../../model/tool-definition.js';
import type {KnownTools, Tool} from '../../model/tool.js';
import {PatternList} from '../../text/pattern-list.js';
import {createStartMatcher} from '../../text/patterns.js';
import {Sieve} from '../../text/sieve.js';
import eslint from '../eslint.js';
import standard from '../standard.js';
import type {Contents, DeclaredLine, ListedFormat, TaskLine} from './contents.js';
import {type DefinedTool, defineTool} from './own-tools.js';
import load from './load-catalog.cjs';

type Catalog = typeof import('./contents.js');

/** The lines that change how those below them are read. A number is a tool's index. */
interface Signals {
  readonly folders: PatternList<'enters' | 'leaves'>;
  readonly recaps: PatternList<number>;
  readonly tests: PatternList<number>;
  readonly tasks: PatternList<TaskLine>;
}

/** The owner of the first format, and the tool whose name its issues carry. They are known without the catalog. */
const PRELOADED: readonly Tool[] = [standard, eslint];

/**
 * The tools that one report knows: the user's, then the built-in ones. Loading all of those takes longer than the rest
 * of a short run, so each is loaded only once some input may be its own.
 */
export class Registry implements KnownTools {
  /** The user's tools. `contents` and the sieves know nothing of them. */
  readonly defined: readonly DefinedTool[];
  /** The first built-in format, which is known without loading the others. */
  readonly firstFormat: Format | undefined = standard.formats[0];
  /** Tries one of the tools' patterns at the start of a line. */
  readonly matchAtStart = createStartMatcher();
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
  #signals: Signals | undefined;
  #lineSieve: Sieve<DeclaredLine> | undefined;
  #formatSieve: Sieve<number> | undefined;

  constructor(own: readonly OwnTool[] = []) {
    this.defined = own.map(tool => defineTool(tool, this.#builtInNamed(tool.name.toLowerCase())));
  }

  /** The formats of the user's tools. */
  get ownFormats(): Format[] {
    return this.defined.flatMap(({format}) => format ?? []);
  }

  /** @internal What is known of the tools before any is loaded. */
  get contents(): Contents {
    return (this.#contents ??= this.#openCatalog().contents());
  }

  /** @internal */
  get signals(): Signals {
    return (this.#signals ??= {
      folders: new PatternList(this.contents.folderLines),
      recaps: new PatternList(this.contents.recapStarts),
      tests: new PatternList(this.contents.testStarts),
      tasks: new PatternList(this.contents.taskLines),
    });
  }

  /** @internal Finds the declared lines that may match a text. */
  get lineSieve(): Sieve<DeclaredLine> {
    return (this.#lineSieve ??= new Sieve(this.#openCatalog().lineTable()));
  }

  /** By its index in the catalog. */
  at(index: number | null | undefined): Tool | undefined {
    return this.#withAdditions(this.#builtInAt(index));
  }

  named(name: string | undefined): Tool | undefined {
    return name === undefined ? undefined : this.#byName(name);
  }

  all(): readonly Tool[] {
    if (this.#all) return this.#all;
    const builtIn = this.#openCatalog().LOADERS.flatMap((_, index) => this.at(index) ?? []);
    return (this.#all = [...new Set([...this.defined.map(({tool}) => tool), ...builtIn])]);
  }

  /** @internal */
  loadFormat(listed: ListedFormat): Format {
    const format = (this.#builtInAt(listed.tools[0])?.formats ?? this.commonFormats())[listed.at] as Format;
    this.#listings.set(format, listed);
    return format;
  }

  /** In the order of detection. This loads all the tools. */
  allFormats(): readonly Format[] {
    return [...this.ownFormats, ...this.contents.formats.map(listed => this.loadFormat(listed))];
  }

  /** The formats that belong to no one tool. */
  commonFormats(): readonly Format[] {
    return (this.#commonFormats ??= load.parsers().commonFormats(name => this.named(name)?.name));
  }

  /** Of several tools that print a format, its `owner`, or else the one that it is named after. */
  ownerOf(format: Format): Tool | undefined {
    if (format === this.firstFormat) return this.#withAdditions(standard);
    return this.definerOf(format) ?? this.at(this.#listings.get(format)?.tools[0]);
  }

  /** The user's tool whose `pattern` or `parser` this format is. */
  definerOf(format: Format): Tool | undefined {
    return this.defined.find(own => own.format === format)?.tool;
  }

  printing(format: Format): Tool[] {
    const definer = this.definerOf(format);
    if (definer) return [definer];
    return this.#listings.get(format)?.tools.flatMap(index => this.at(index) ?? []) ?? [];
  }

  #find(name: string): Tool | undefined {
    const own = this.defined.find(({tool}) => tool.name.toLowerCase() === name);
    return own?.tool ?? this.#withAdditions(this.#builtInNamed(name));
  }

  /** A built-in tool with what the user has added to it. Callers compare tools by identity, so none gets the bare one. */
  #withAdditions(builtIn: Tool | undefined): Tool | undefined {
    return builtIn && (this.defined.find(own => own.builtIn === builtIn)?.tool ?? builtIn);
  }

  #builtInNamed(name: string): Tool | undefined {
    const preloaded = PRELOADED.find(tool => tool.name === name);
    if (preloaded) return preloaded;
    return Object.hasOwn(this.contents.names, name) ? this.#builtInAt(this.contents.names[name]) : undefined;
  }

  #builtInAt(index: number | null | undefined): Tool | undefined {
    return typeof index === 'number' ? (this.#loaded[index] ??= this.#openCatalog().LOADERS[index]?.()) : undefined;
  }

  #openCatalog(): Catalog {
    return (this.#catalog ??= load.tables());
  }
}
