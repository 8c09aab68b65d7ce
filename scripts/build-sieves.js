// Files every tool's patterns under their keywords, which would take a run longer than reading a usual report.
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {keywordsOf} from './keywords.js';

const FILE = 'dist/src/tools/lookup/sieves.js';
/** A line that fits several kinds is of the first. */
const KINDS = ['clean', 'summary', 'found', 'limit', 'detail', 'aside', 'failed', 'banner', 'crash'];

const compiled = file => import(pathToFileURL(path.resolve('dist/src', file)));

export async function buildSieves() {
  // The registry does not load without the module.
  write({lineTable: null, formatTable: null});
  const {allFormats, allTools} = await compiled('tools/lookup/registry.js');
  const {COMMON_LINES} = await compiled('tools/common-lines.js');
  const {needOf} = await compiled('shapes/needs.js');

  const owners = [...allTools().map(({lines}, tool) => [tool, lines?.()]), [-1, COMMON_LINES]];
  const unknown = owners.flatMap(([, lines = {}]) => Object.keys(lines)).find(kind => !KINDS.includes(kind));
  if (unknown !== undefined) throw new Error(`Give the lines of the kind "${unknown}" a place in KINDS.`);
  const lines = KINDS.flatMap(kind => owners.flatMap(([tool, declared]) =>
    (declared?.[kind] ?? []).map(pattern => ({item: [tool, kind, pattern.source, pattern.flags], pattern}))));
  const formats = allFormats().flatMap(({parser}, place) => {
    if (parser.kind !== 'block' && parser.kind !== 'text') return [];
    const {location = false, pattern} = parser.kind === 'block' ? {pattern: parser.starts} : needOf(parser);
    return {item: [place, location], pattern};
  });
  write({lineTable: await sieveTable(lines), formatTable: await sieveTable(formats)});
}

/** The table for a `Sieve`. An item with no pattern always passes. */
export async function sieveTable(entries) {
  const {bucketOf, BUCKETS, extendGram, GRAM} = await compiled('text/sieve.js');
  const needs = new Map();
  for (const [place, {pattern}] of entries.entries()) {
    for (const found of pattern ? keywordsOf(pattern) : ['']) {
      const anyCase = pattern?.ignoreCase === true && found.toLowerCase() !== found.toUpperCase();
      // The sieve folds only the case of ASCII, and only in a keyword that it files.
      const keyword = !anyCase ? found : found.length < GRAM || /[^ -~]/.test(found) ? '' : found.toLowerCase();
      const key = JSON.stringify([keyword, anyCase && keyword !== '']);
      if (!needs.has(key)) needs.set(key, {keyword, anyCase, places: []});
      needs.get(key).places.push(place);
    }
  }

  const bucketsOf = keyword => Array.from({length: keyword.length - GRAM + 1}, (_, offset) =>
    bucketOf(keyword.slice(offset, offset + GRAM).split('').reduce((gram, unit) => extendGram(gram, unit.charCodeAt(0)), 0)));
  // What is rare among the patterns' own words is rare in a report too.
  const counts = new Array(BUCKETS).fill(0);
  for (const {pattern} of entries) for (const bucket of bucketsOf(pattern?.source ?? '')) counts[bucket]++;

  const table = {items: entries.map(({item}) => item), short: [], buckets: new Array(BUCKETS).fill(0)};
  for (const {keyword, anyCase, places} of needs.values()) {
    const choices = bucketsOf(keyword);
    const [bucket] = choices.toSorted((one, other) => counts[one] - counts[other]);
    if (bucket === undefined) table.short.push([keyword, places]);
    else (table.buckets[bucket] ||= []).push([keyword, places, choices.indexOf(bucket), ...anyCase ? [true] : []]);
  }
  return table;
}

/** As JSON, which V8 reads faster than code, and not until it is asked for. */
function write(tables) {
  const toFunction = ([name, table]) => `export const ${name} = () => JSON.parse(${JSON.stringify(JSON.stringify(table))});\n`;
  fs.writeFileSync(FILE, Object.entries(tables).map(toFunction).join(''));
}
