import type {Format} from '../model/format.js';
import type {Row, TextParser} from '../model/parser.js';
import {rememberShort} from '../model/remember.js';
import {locate} from '../shapes/locate.js';
import {needOf} from '../shapes/row.js';
import {anyOf} from './patterns.js';

/** Joining the patterns costs as much as trying them on this many lines. */
const WORTH_JOINING = 300;

type Formats = readonly Format<TextParser>[];

/** Gives the formats that may read a line, in their order. A line that comes again goes straight to its format. */
export function candidatesAmong(all: Formats, detects: boolean): (text: string) => Formats {
  const narrow = narrower(all);
  // A plugin may keep state, so it is asked every time.
  const plugins = all.filter(({name}) => name === 'plugin');
  const lists = new Map<Format, Formats>();
  return rememberShort(text => {
    const first = narrow(text).find(format => format.name !== 'plugin' && parseWith(format, text, detects));
    if (!first) return plugins;
    const list = lists.get(first) ?? [...plugins, ...all.slice(all.indexOf(first))];
    lists.set(first, list);
    return list;
  });
}

export function parseWith({parser}: Format<TextParser>, text: string, detects: boolean): Row | undefined {
  return detects && parser.detect?.(text) === false ? undefined : parser.parse(text);
}

/** Two tests rule out most formats. */
function narrower(all: Formats): (text: string) => Formats {
  const patternOf = ({parser}: Format<TextParser>) => {
    const need = needOf(parser);
    return need instanceof RegExp && need.source.startsWith('^') && !/\\k<|\\[1-9]/.test(need.source) ? need : undefined;
  };
  const fitsPattern = anyOf(() => all.flatMap(format => patternOf(format) ?? []), '');
  const lists: Formats[] = [];
  let lines = 0;
  return text => {
    if (++lines < WORTH_JOINING) return all;
    const hasLocation = locate(text) !== undefined;
    const hasPattern = fitsPattern(text);
    return lists[Number(hasLocation) * 2 + Number(hasPattern)] ??= all.filter(format => {
      return needOf(format.parser) === 'location' ? hasLocation : hasPattern || !patternOf(format);
    });
  };
}
