// Setting up every tool takes longer than all the rest of a short run, so each waits until some input may be its own.
import {createRequire} from 'node:module';
import type {Format} from '../../model/format.js';
import {lastResult} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import eslint from '../eslint.js';
import standard from '../standard.js';
import type {Contents, ListedFormat} from './contents.js';

type Catalog = typeof import('./catalog.js');

/** The owner of the first format, and the tool whose name its issues carry. They need not even the catalog. */
const AT_HAND: readonly Tool[] = [standard, eslint];

const tools: (Tool | undefined)[] = [];
const listings = new Map<Format, ListedFormat>();
let loadedCatalog: Catalog | undefined;
let loadedContents: Contents | undefined;
let everyTool: readonly Tool[] | undefined;
let common: readonly Format[] | undefined;

export function catalog(): Catalog {
  return (loadedCatalog ??= createRequire(import.meta.url)('./catalog.js') as Catalog);
}

export function contents(): Contents {
  return (loadedContents ??= catalog().contents());
}

/** By its place in the catalog. */
export function toolAt(place: number | null | undefined): Tool | undefined {
  return typeof place !== 'number' ? undefined : (tools[place] ??= catalog().LOADERS[place]?.());
}

const named = lastResult(name => {
  const wanted = name.toLowerCase();
  return (
    AT_HAND.find(tool => tool.name === wanted) ??
    (Object.hasOwn(contents().names, wanted) ? toolAt(contents().names[wanted]) : undefined)
  );
});

export function toolNamed(name: string | undefined): Tool | undefined {
  return name === undefined ? undefined : named(name);
}

/** This loads them all. */
export function allTools(): readonly Tool[] {
  return (everyTool ??= catalog().LOADERS.flatMap((_, place) => toolAt(place) ?? []));
}

export function loadFormat(listed: ListedFormat): Format {
  const format = (toolAt(listed.tools[0])?.formats ?? commonFormats())[listed.at] as Format;
  listings.set(format, listed);
  return format;
}

/** In the order of detection. This loads all the tools. */
export function allFormats(): readonly Format[] {
  return contents().formats.map(loadFormat);
}

/** The first of `allFormats`, which is known without the others. */
export function firstFormat(): Format | undefined {
  return standard.formats[0];
}

/** The formats of no one tool. */
export function commonFormats(): readonly Format[] {
  return (common ??= catalog().commonFormats(name => toolNamed(name)?.name));
}

/** Of several tools that print a format, its `owner`, or else the one that it is named after. */
export function ownerOf(format: Format): Tool | undefined {
  return format === firstFormat() ? standard : toolAt(listings.get(format)?.tools[0]);
}

export function toolsPrinting(format: Format): Tool[] {
  return listings.get(format)?.tools.flatMap(place => toolAt(place) ?? []) ?? [];
}
