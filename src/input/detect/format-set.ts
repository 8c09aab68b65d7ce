import type {BlockParser, Format} from '../../model/format.js';
import type {Location} from '../../model/location.js';
import type {JsonMarks, JsonParser, TextParser, XmlParser} from '../../model/parser.js';
import type {Tool} from '../../model/tool.js';
import type {ListedFormat} from '../../tools/lookup/contents.js';
import type {Registry} from '../../tools/lookup/registry.js';
import type {FormatChoice} from './format-choice.js';

type Kind = Format['parser'];

/** A JSON format whose tool may not be loaded yet. */
export interface JsonFormat {
  /** @internal Its type is left out of the published ones. */
  readonly marks: JsonMarks;
  readonly isPlugin: boolean;
  readonly load: () => Format<JsonParser>;
}

export interface Candidates {
  readonly blocks: readonly Format<BlockParser>[];
  readonly rows: readonly Format<TextParser>[];
}

/** The formats that one input is read with. Each list is made when it is first needed, as that loads tools. */
export class FormatSet {
  /** False when one format was named, and its parser is to take every row that it can. */
  readonly detects: boolean;
  /** The user's own formats of rows. */
  readonly own: readonly Format<TextParser>[];
  /** The built-in format that is asked before any other is loaded, if formats are detected. */
  readonly first: readonly Format<TextParser>[];
  readonly verbatimPart: FormatChoice['verbatimPart'];
  readonly isCrash: FormatChoice['isCrash'];
  readonly #named: readonly Format[];
  /** By index in the catalog. */
  readonly #loaded: (Format | undefined)[] = [];
  readonly #choice: FormatChoice;
  readonly #command: Tool | undefined;
  readonly #tools: Registry;
  #json: readonly JsonFormat[] | undefined;
  #xml: readonly Format<XmlParser>[] | undefined;
  #headed: readonly Format<TextParser>[] | undefined;

  /** `command` is the tool that runs, where that is known. */
  constructor(choice: FormatChoice, command: Tool | undefined, tools: Registry) {
    this.#tools = tools;
    this.#choice = choice;
    this.#command = command;
    this.detects = choice.named === undefined;
    this.own = ofKind(choice.own, 'text');
    this.first = this.detects && tools.firstFormat ? ofKind([tools.firstFormat], 'text') : [];
    this.verbatimPart = choice.verbatimPart;
    this.isCrash = choice.isCrash;
    this.#named = choice.named ?? [];
  }

  /** The built-in formats that may read a line, in the order of detection. Only these are loaded. */
  candidates(text: string, at: Location | null): Candidates {
    // The sieve knows what detection needs. A format that the user has named needs less.
    if (!this.detects) return {blocks: ofKind(this.#named, 'block'), rows: ofKind(this.#named, 'text')};
    const {formats: catalog} = this.#tools.contents;
    const blocks: Format<BlockParser>[] = [];
    const rows: Format<TextParser>[] = [];
    for (const index of this.#tools.formatsFor(text)) {
      const listed = catalog[index];
      if (!listed || (listed.located && !at) || !this.#isDetected(listed)) continue;
      const format = (this.#loaded[index] ??= this.#tools.loadFormat(listed));
      if (listed.kind === 'block') blocks.push(format as Format<BlockParser>);
      else if (listed.kind === 'text') rows.push(format as Format<TextParser>);
    }
    return {blocks, rows};
  }

  get json(): readonly JsonFormat[] {
    return (this.#json ??= [
      ...this.#chosen<JsonParser>('json').map(format => ({
        marks: format.parser,
        isPlugin: this.#choice.own.includes(format),
        load: () => format,
      })),
      ...this.#detected('json').map(marks => ({
        marks,
        isPlugin: false,
        load: () => this.#tools.loadFormat(marks) as Format<JsonParser>,
      })),
    ]);
  }

  get xml(): readonly Format<XmlParser>[] {
    return (this.#xml ??= [
      ...this.#chosen('xml'),
      ...this.#detected('xml').map(listed => this.#tools.loadFormat(listed)),
    ] as Format<XmlParser>[]);
  }

  /** Whether some format's rows may stand below this line. */
  isHeading(text: string): boolean {
    this.#headed ??= [
      ...this.#chosen('text'),
      ...this.#detected('text')
        .filter(({headed}) => headed)
        .map(listed => this.#tools.loadFormat(listed)),
    ] as Format<TextParser>[];
    return this.#headed.some(({parser}) => parser.heading?.(text) !== undefined);
  }

  /** The user's own, and those that the user has named. */
  #chosen<One extends Kind>(kind: One['kind']): Format<One>[] {
    return ofKind([...this.#choice.own, ...this.#named], kind);
  }

  #detected(kind: Kind['kind']): ListedFormat[] {
    return this.detects
      ? this.#tools.contents.formats.filter(listed => listed.kind === kind && this.#isDetected(listed))
      : [];
  }

  #isDetected(listed: ListedFormat): boolean {
    return !listed.onlyNamed || this.#command?.formats?.includes(this.#tools.loadFormat(listed)) === true;
  }
}

function ofKind<One extends Kind>(formats: readonly Format[], kind: One['kind']): Format<One>[] {
  return formats.filter(({parser}) => parser.kind === kind) as Format<One>[];
}
