import type {BlockParser, Format} from '../model/format.js';
import type {JsonParser, TextParser, XmlParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {allFormats, firstFormat} from '../tools/lookup/registry.js';
import {candidatesAmong, startersAmong} from './candidates.js';
import type {FormatChoice} from './format-choice.js';

/** The formats that one input is read with. Each list is made when it is first needed, as that loads the tools. */
export class FormatSet {
  /** False when one format was named, and its parser is to take every row that it can. */
  readonly detects: boolean;
  /** The user's own line format. It sees a line before any prefix is taken off, since it may describe the prefix. */
  readonly verbatim: TextParser | undefined;
  /** The first of `text`, if it goes even before the blocks. */
  readonly first: Format<TextParser> | undefined;
  readonly #choice: FormatChoice;
  readonly #command: Tool | undefined;
  #blocks: readonly Format<BlockParser>[] | undefined;
  #text: readonly Format<TextParser>[] | undefined;
  #json: readonly Format<JsonParser>[] | undefined;
  #xml: readonly Format<XmlParser>[] | undefined;
  #starters: ((text: string) => readonly Format<BlockParser>[]) | undefined;
  #headed: readonly TextParser[] | undefined;
  #candidates: ((text: string) => readonly Format<TextParser>[]) | undefined;

  /** `command` is the tool that runs, where that is known. */
  constructor(choice: FormatChoice, command: Tool | undefined) {
    this.#choice = choice;
    this.#command = command;
    this.detects = choice.named === undefined;
    this.verbatim = choice.own.map(({parser}) => parser).find(parser => parser.kind === 'text');
    const first = this.detects && !this.verbatim ? firstFormat() : this.text[0];
    this.first = first?.rank === 'first' ? first as Format<TextParser> : undefined;
  }

  get blocks(): readonly Format<BlockParser>[] {
    return this.#blocks ??= this.#ofKind('block');
  }

  get text(): readonly Format<TextParser>[] {
    return this.#text ??= this.#ofKind('text');
  }

  get json(): readonly Format<JsonParser>[] {
    return this.#json ??= this.#ofKind('json');
  }

  get xml(): readonly Format<XmlParser>[] {
    return this.#xml ??= this.#ofKind('xml');
  }

  /** Whether some format's rows may stand below this line. */
  isHeading(text: string): boolean {
    this.#headed ??= withDistinctHeadings(this.text.map(({parser}) => parser));
    return this.#headed.some(parser => parser.heading?.(text) !== undefined);
  }

  /** The formats whose block may start with this line. */
  blocksStartedBy(text: string): readonly Format<BlockParser>[] {
    return (this.#starters ??= startersAmong(this.blocks, this.detects))(text);
  }

  /** Those of `text` that may read this line. */
  candidatesFor(text: string): readonly Format<TextParser>[] {
    return (this.#candidates ??= candidatesAmong(this.text, this.detects))(text);
  }

  #ofKind<Kind extends Format['parser']>(kind: Kind['kind']): Format<Kind>[] {
    const {own, named} = this.#choice;
    const isDetected = (format: Format) => !format.onlyNamed || this.#command?.formats?.includes(format);
    const all = [...own, ...named ?? allFormats().filter(isDetected)];
    return all.filter(({parser}) => parser.kind === kind) as Format<Kind>[];
  }
}

/** Most formats share one test for a heading. */
function withDistinctHeadings(parsers: readonly TextParser[]): TextParser[] {
  const testOf = ({heading}: {heading?: object}) => heading;
  return [...new Map(parsers.filter(testOf).map(parser => [testOf(parser), parser])).values()];
}
