import type {BlockParser, Format} from '../model/format.js';
import type {Row, TextParser} from '../model/parser.js';
import {rememberShort, SHORT_TRIAL} from '../model/remember.js';
import {lastResult} from '../model/strings.js';
import {locate} from '../shapes/locate.js';
import {Sieve} from '../text/sieve.js';
import {allFormats, catalog} from '../tools/lookup/registry.js';
import type {FormatPlace} from '../tools/lookup/sieves.js';

const NONE: readonly never[] = [];

let sieve: Sieve<FormatPlace> | undefined;
/** A line is offered to the blocks and then to the rows. */
const sift = lastResult(text => (sieve ??= new Sieve(catalog().formatTable())).pass(text));

/** Gives the formats whose block may start with a line, in their order. */
export function startersAmong(all: readonly Format<BlockParser>[], detects: boolean): (text: string) => typeof all {
  const narrow = narrower(all, detects);
  return rememberShort(text => {
    const found = narrow(text).filter(({parser}) => parser.starts.test(text) && parser.confirms?.(text) !== false);
    return found.length > 0 ? found : NONE;
  }, SHORT_TRIAL);
}

/** Gives the formats that may read a line as a row, in their order. A line that comes again goes straight to its format. */
export function candidatesAmong(all: readonly Format<TextParser>[], detects: boolean): (text: string) => typeof all {
  // A plugin may keep state, so it is asked every time.
  const plugins = all.filter(({name}) => name === 'plugin');
  const narrow = narrower(all.filter(({name}) => name !== 'plugin'), detects);
  return rememberShort(text => {
    const candidates = narrow(text);
    const first = candidates.findIndex(format => parseWith(format, text, detects));
    return first === -1 ? plugins : plugins.concat(candidates.slice(first));
  }, SHORT_TRIAL);
}

export function parseWith({parser}: Format<TextParser>, text: string, detects: boolean): Row | undefined {
  return detects && parser.detect?.(text) === false ? undefined : parser.parse(text);
}

/** The sieve knows what detection needs. A format that the user has named needs less. */
function narrower<One extends Format>(formats: readonly One[], detects: boolean): (text: string) => readonly One[] {
  if (!detects) return () => formats;
  const wanted = new Set<Format>(formats);
  const byPlace = allFormats().map(format => wanted.has(format) ? format as One : undefined);
  return text => {
    const passed: One[] = [];
    for (const place of sift(text)) {
      const format = byPlace[place[0]];
      if (format && (!place[1] || locate(text))) passed.push(format);
    }
    return passed;
  };
}
