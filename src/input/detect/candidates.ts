import type {BlockParser, Format} from '../../model/format.js';
import type {Row, TextParser} from '../../model/parser.js';
import {rememberShort, SHORT_TRIAL} from '../../model/remember.js';
import {locate} from '../../shapes/locate.js';
import type {ListedFormat} from '../../tools/lookup/contents.js';
import type {Registry} from '../../tools/lookup/registry.js';

/** Gives some formats for a line, in their order. */
export type Narrower<Kind extends Format['parser']> = (text: string) => readonly Format<Kind>[];

const NONE: readonly never[] = [];

/** Of the wanted formats, those for which the line has what they need. Only these are loaded. */
export function sifted<Kind extends Format['parser']>(
  tools: Registry,
  isWanted: (listed: ListedFormat) => boolean,
): Narrower<Kind> {
  let slots: ({listed: ListedFormat; format: Format<Kind> | undefined} | undefined)[] | undefined;
  return text => {
    slots ??= tools.contents.formats.map(listed => (isWanted(listed) ? {listed, format: undefined} : undefined));
    const passed: Format<Kind>[] = [];
    for (const place of tools.formatsFor(text)) {
      const slot = slots[place];
      if (slot && (!slot.listed.located || locate(text)))
        passed.push((slot.format ??= tools.loadFormat(slot.listed) as Format<Kind>));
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
