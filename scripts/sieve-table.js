// Files patterns under their keywords, which would take a run longer than reading a usual report.
import {extendGram, fold, GRAM, hashOf} from '../dist/src/text/sieve.js';
import {keywordsOf} from './keywords.js';
import {barredOpenings} from './edges.js';

/** More of a keyword would hardly make it rarer. */
const MAX_KEYWORD = 16;

/**
 * The table for a `Sieve`. An item with no pattern always passes.
 * With `isPart`, its pattern is for a part of the line.
 */
export function sieveTable(entries) {
  const [short, long] = [new Map(), new Map()];
  const add = (map, keyword, place) => map.set(keyword, [...new Set(map.get(keyword)).add(place)]);
  for (const [place, {pattern}] of entries.entries()) {
    for (const keyword of pattern ? keywordsOf(pattern) : ['']) {
      // The sieve folds only ASCII, and nothing in a short keyword.
      const unfolded = keyword.length < GRAM ? keyword : keyword.replaceAll(/[\0-\x7F]/g, '');
      if (pattern?.ignoreCase && unfolded.toLowerCase() !== unfolded.toUpperCase()) add(short, '', place);
      else if (keyword.length < GRAM) add(short, keyword.replaceAll(/\d/g, ''), place);
      else add(long, keyword.slice(-MAX_KEYWORD), place);
    }
  }

  // What is rare among the patterns' own words is rare in a report too.
  const counts = new Map();
  for (const hash of entries.flatMap(({pattern}) => hashesOf(pattern?.source ?? '')))
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
  const filed = [...long].map(([keyword, places]) => {
    const hashes = hashesOf(keyword);
    const [hash] = hashes.toSorted((one, other) => (counts.get(one) ?? 0) - (counts.get(other) ?? 0));
    return [hash, String.fromCharCode(...codesOf(keyword).map(fold)), hashes.indexOf(hash), places];
  });
  return {
    items: entries.map(({item}) => item),
    filed: filed.sort(([one], [other]) => one - other),
    short: [...short],
    barred: barred(entries),
  };
}

function codesOf(text) {
  return text.split('').map(unit => unit.charCodeAt(0));
}

function hashesOf(text) {
  const codes = codesOf(text);
  return codes.slice(GRAM - 1).map((_, at) => hashOf(codes.slice(at, at + GRAM).reduce(extendGram, 0)));
}

function barred(entries) {
  const rows = Array.from({length: 128}, () => new Array(Math.ceil(entries.length / 32)).fill(0));
  for (const [place, {pattern, isPart}] of entries.entries()) {
    for (const character of pattern && !isPart ? barredOpenings(pattern) : [])
      rows[character.charCodeAt(0)][place >> 5] |= 1 << (place & 31);
  }
  return rows;
}
