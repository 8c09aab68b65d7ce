import type {Format} from '../model/format.js';
import type {TextParser} from '../model/parser.js';
import {locate} from '../shapes/locate.js';
import {needOf} from '../shapes/row.js';
import {anyOf} from './patterns.js';

/** Joining the patterns costs as much as trying them on this many lines. */
const WORTH_JOINING = 300;

type Formats = readonly Format<TextParser>[];

const narrowers = new WeakMap<Formats, (text: string) => Formats>();

/** The formats that may read a line, in their order. Two tests rule out most of them. */
export function candidatesFor(text: string, formats: Formats): Formats {
  let narrow = narrowers.get(formats);
  if (!narrow) narrowers.set(formats, narrow = narrower(formats));
  return narrow(text);
}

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
