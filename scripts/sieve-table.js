// Files patterns under their keywords, which would take a run longer than reading a usual report.
import {bucketOf, BUCKETS, extendGram, GRAM} from '../dist/src/text/sieve.js';
import {keywordsOf} from './keywords.js';
import {barredOpenings} from './openings.js';

/** The table for a `Sieve`. An item with no pattern always passes. With `isPart`, its pattern is for a part of the line. */
export function sieveTable(entries) {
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

  const table = {items: entries.map(({item}) => item), short: [], buckets: new Array(BUCKETS).fill(0), barred: barred(entries)};
  for (const {keyword, anyCase, places} of needs.values()) {
    const choices = bucketsOf(keyword);
    const [bucket] = choices.toSorted((one, other) => counts[one] - counts[other]);
    if (bucket === undefined) table.short.push([keyword, places]);
    else (table.buckets[bucket] ||= []).push([keyword, places, choices.indexOf(bucket), ...anyCase ? [true] : []]);
  }
  return table;
}

function barred(entries) {
  const rows = Array.from({length: 128}, () => new Array(Math.ceil(entries.length / 32)).fill(0));
  for (const [place, {pattern, isPart}] of entries.entries()) {
    for (const character of pattern && !isPart ? barredOpenings(pattern) : []) rows[character.charCodeAt(0)][place >> 5] |= 1 << (place & 31);
  }
  return rows;
}
