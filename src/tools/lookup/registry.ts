// Setting up every tool takes longer than all the rest of a short run, so it waits for the first line that needs it.
import {createRequire} from 'node:module';
import {type Format, RANKS} from '../../model/format.js';
import {lastResult} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import eslint from '../eslint.js';
import standard from '../standard.js';

type Catalog = typeof import('./catalog.js');

interface Registry {
  readonly catalog: Catalog;
  readonly tools: readonly Tool[];
  readonly common: readonly Format[];
  readonly formats: readonly Format[];
}

/** The owner of the first format, and the tool whose name its issues carry. */
const AT_HAND: readonly Tool[] = [standard, eslint];

let loaded: Registry | undefined;

export function catalog(): Catalog {
  return (loaded ??= load()).catalog;
}

export function allTools(): readonly Tool[] {
  return (loaded ??= load()).tools;
}

/** In the order of detection. */
export function allFormats(): readonly Format[] {
  return (loaded ??= load()).formats;
}

/** The formats of no one tool. */
export function commonFormats(): readonly Format[] {
  return (loaded ??= load()).common;
}

/** The first of `allFormats`, which is known without the others. */
export function firstFormat(): Format | undefined {
  return (loaded ?? standard).formats[0];
}

/** For a test that at most one tool passes. */
export function findTool(fits: (tool: Tool) => boolean): Tool | undefined {
  return AT_HAND.find(fits) ?? allTools().find(fits);
}

const named = lastResult(name => {
  const wanted = name.toLowerCase();
  return findTool(tool => tool.name.toLowerCase() === wanted) ?? allTools().find(tool => tool.aliases?.includes(wanted));
});

export function toolNamed(name: string | undefined): Tool | undefined {
  return name === undefined ? undefined : named(name);
}

function load(): Registry {
  const catalog = createRequire(import.meta.url)('./catalog.js') as Catalog;
  const common = catalog.commonFormats(name => toolNamed(name)?.name);
  const own = new Set(catalog.TOOLS.flatMap(({formats = []}) => formats));
  const order = ({rank = 'narrow'}: Format) => RANKS.indexOf(rank);
  return {catalog, tools: catalog.TOOLS, common, formats: [...own, ...common].sort((a, b) => order(a) - order(b))};
}
