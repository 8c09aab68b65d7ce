import type {BlockParser, Format} from '../../model/format.js';
import type {JsonMarks, JsonParser, TextParser, XmlParser} from '../../model/parser.js';
import type {Tool} from '../../model/tool.js';
import type {ListedFormat} from '../../tools/lookup/contents.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {candidatesAmong, type Narrower, sifted, startersAmong} from './candidates.js';
import type {FormatChoice} from './format-choice.js';

type Kind = Format['parser'];

/** A JSON format whose tool may not be loaded yet. */
export interface JsonFormat {
  /** @internal Its type is left out of the published ones. */
  readonly marks: JsonMarks;
  readonly isPlugin: boolean;
  readonly load: () => Format<JsonParser>;
}

/** The formats that one input is read with. Each list is made when it is first needed, as that loads tools. */
export class FormatSet {
  /** False when one format was named, and its parser is to take every row that it can. */
  readonly detects: boolean;
  /** The user's own line format. It sees a line before any prefix is taken off, since it may describe the prefix. */
  readonly verbatim: TextParser | undefined;
  /** The first format of rows, if it goes even before the blocks. */
  readonly first: Format<TextParser> | undefined;
  /** The formats whose block may start with this line. */
  readonly blocksStartedBy: (text: string) => readonly Format<BlockParser>[];
  /** The formats that may read this line as a row. */
  readonly candidatesFor: (text: string) => readonly Format<TextParser>[];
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
    const plugins = ofKind<TextParser>(choice.own, 'text');
    this.verbatim = plugins[0]?.parser;
    const first = this.detects && !this.verbatim ? tools.firstFormat : this.#chosen('text')[0];
    this.first = first?.rank === 'first' ? (first as Format<TextParser>) : undefined;
    this.blocksStartedBy = startersAmong(this.#narrower('block'));
    this.candidatesFor = candidatesAmong(plugins, this.#narrower('text'), this.detects);
  }

  get json(): readonly JsonFormat[] {
    return (this.#json ??= [
      ...this.#chosen<JsonParser>('json').map(format => ({
        marks: format.parser,
        isPlugin: format.name === 'plugin',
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

  /** The sieve knows what detection needs. A format that the user has named needs less. */
  #narrower<One extends Kind>(kind: One['kind']): Narrower<One> {
    const named = ofKind<One>(this.#choice.named ?? [], kind);
    return this.detects ? sifted(this.#tools, listed => this.#isDetected(listed, kind)) : () => named;
  }

  /** The user's own, and those that the user has named. */
  #chosen<One extends Kind>(kind: One['kind']): Format<One>[] {
    return ofKind([...this.#choice.own, ...(this.#choice.named ?? [])], kind);
  }

  #detected(kind: Kind['kind']): ListedFormat[] {
    return this.detects ? this.#tools.contents.formats.filter(listed => this.#isDetected(listed, kind)) : [];
  }

  #isDetected(listed: ListedFormat, kind: Kind['kind']): boolean {
    return (
      listed.kind === kind &&
      (!listed.onlyNamed || this.#command?.formats?.includes(this.#tools.loadFormat(listed)) === true)
    );
  }
}

function ofKind<One extends Kind>(formats: readonly Format[], kind: One['kind']): Format<One>[] {
  return formats.filter(({parser}) => parser.kind === kind) as Format<One>[];
}
