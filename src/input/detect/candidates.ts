import type {BlockParser, Format} from '../../model/format.js';
import type {Row, TextParser} from '../../model/parser.js';
import {rememberShort, SHORT_TRIAL} from '../../model/remember.js';
import {lastResult} from '../../model/strings.js';
import {locate} from '../../shapes/locate.js';
import {Sieve} from '../../text/sieve.js';
import type {ListedFormat} from '../../tools/lookup/contents.js';
import {catalog, contents, loadFormat} from '../../tools/lookup/registry.js';

/** Gives some formats for a line, in their order. */
export type Narrower<Kind extends Format['parser']> = (text: string) => readonly Format<Kind>[];

const NONE: readonly never[] = [];

let sieve: Sieve<number> | undefined;
/** A line is offered to the blocks and then to the rows. */
const sift = lastResult(text => (sieve ??= new Sieve(catalog().formatTable())).pass(text));

/** Of the wanted formats, those for which the line has what they need. Only these are loaded. */
export function sifted<Kind extends Format['parser']>(isWanted: (listed: ListedFormat) => boolean): Narrower<Kind> {
  let slots: ({listed: ListedFormat; format: Format<Kind> | undefined} | undefined)[] | undefined;
  return text => {
    slots ??= contents().formats.map(listed => (isWanted(listed) ? {listed, format: undefined} : undefined));
    const passed: Format<Kind>[] = [];
    for (const place of sift(text)) {
      const slot = slots[place];
      if (slot && (!slot.listed.located || locate(text)))
        passed.push((slot.format ??= loadFormat(slot.listed) as Format<Kind>));
    }
    return passed;
  };
}

export function startersAmong(narrow: Narrower<BlockParser>): Narrower<BlockParser> {
  return rememberShort(text => {
    const found = narrow(text).filter(({parser}) => parser.starts.test(text) && parser.confirms?.(text) !== false);
    return found.length > 0 ? found : NONE;
  }, SHORT_TRIAL);
}

/** A line that comes again goes straight to its format. A plugin may keep state, so it is asked every time. */
export function candidatesAmong(
  plugins: readonly Format<TextParser>[],
  narrow: Narrower<TextParser>,
  detects: boolean,
): Narrower<TextParser> {
  return rememberShort(text => {
    const candidates = narrow(text);
    const first = candidates.findIndex(format => parseWith(format, text, detects));
    return first === -1 ? plugins : plugins.concat(candidates.slice(first));
  }, SHORT_TRIAL);
}

export function parseWith({parser}: Format<TextParser>, text: string, detects: boolean): Row | undefined {
  return detects && parser.detect?.(text) === false ? undefined : parser.parse(text);
}
