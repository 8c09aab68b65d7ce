// What the patterns of a user's tools say of a line. The built-in patterns are tested against every recording, and these
// against nothing. They apply to all input, so a wide one must not explain away another tool's finding or crash.
import type {ToolLines} from '../../model/tool.js';
import {scrambled} from '../../text/patterns.js';
import {kindOf} from '../../tools/lookup/lines.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {countsIn} from './counts.js';
import {hasMark, isFileHeading, isSuspect, startsLikeFinding} from './suspects.js';

type Kind = keyof ToolLines;

const WORD = /\p{L}{2,}/gu;
/** The parts of a pattern's source that have letters and spell no word: escapes, group names and classes. */
const NO_WORDS = /\\[pP]\{[^}]*\}|\\.|\(\?<\w+>|\[(?:\\.|[^\]\\])*\]/g;
/** A line of one of these kinds cannot keep a run from passing. */
const HARMLESS = new Set<Kind | null>([null, 'banner', 'clean', 'detail', 'aside']);

/** The kind of a line by the user's tools, or else by the built-in ones. */
export function declaredKind(text: string, tools: Registry): Kind | null {
  const builtIn = kindOf(text, tools);
  if (tools.defined.length === 0) return builtIn;

  const lines = tools.defined.map(own => own.lines);
  const isSummary = (pattern: RegExp) => pattern.test(text) && !leavesAlarmOpen(pattern, text, builtIn);
  const explains = (pattern: RegExp) =>
    pattern.test(text) && !isTooWide(pattern, text, builtIn ?? kindBehindLabel(text, tools));
  if (lines.some(({crash}) => crash.some(pattern => pattern.test(text)))) return 'crash';
  if (lines.some(({summary}) => summary.some(isSummary))) return 'summary';
  if (lines.some(({clean}) => clean.some(explains))) return 'clean';
  const isExplained = builtIn !== null && HARMLESS.has(builtIn);
  if (isExplained || !lines.some(({chatter}) => chatter.some(explains))) return builtIn;
  // Chatter that looks so much like a finding stays in sight.
  return startsLikeFinding(text) ? 'aside' : 'banner';
}

/** In `crumb: text`, the first word may be a task's label, and the text a crash or a count that some tool declares. */
function kindBehindLabel(text: string, tools: Registry): Kind | null {
  const labelEnd = text.indexOf(': ');
  if (labelEnd === -1) return null;
  const rest = text.slice(labelEnd + 2);
  const isOwn = (key: 'crash' | 'summary') => tools.defined.some(({lines}) => lines[key].some(own => own.test(rest)));
  if (isOwn('crash')) return 'crash';
  return isOwn('summary') ? 'summary' : kindOf(rest, tools);
}

/** `known` is what the line is without this pattern. */
function isTooWide(pattern: RegExp, text: string, known: Kind | null): boolean {
  const fitsAnyText = pattern.test(scrambled(text));
  // Another tool's findings may stand below a bare path.
  if (fitsAnyText || isFileHeading(text)) return true;
  return leavesAlarmOpen(pattern, text, known) || mayMatchByChance(pattern, text);
}

/** One word is too little to know a line by if it stands inside it, or if the line has a mark of a finding. */
function mayMatchByChance(pattern: RegExp, text: string): boolean {
  const spelledWords = wordsOf(text).size - wordsOf(withoutSpelledWords(pattern, text)).size;
  if (spelledWords >= 2 || !admitsMoreWords(pattern, text)) return false;
  return text.search(pattern) > 0 || hasMark(text) || isSuspect(text);
}

/**
 * Whether the line tells of a finding or a failure in a part that the pattern leaves open. `/^crumb says /` does so for
 * `crumb says it failed`, and `/^WARNING: old config/` does not for `WARNING: old config in a.toml`.
 */
function leavesAlarmOpen(pattern: RegExp, text: string, known: Kind | null): boolean {
  if (HARMLESS.has(known) && !isAlarming(text)) return false;
  const rest = withoutSpelledWords(pattern, text);
  if (rest === text) return true;
  if (!admitsMoreWords(pattern, text)) return false;
  return !HARMLESS.has(known) || text.search(pattern) > 0 || isAlarming(rest);
}

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(WORD));
}

function isAlarming(text: string): boolean {
  return isSuspect(text) || countsIn(text) !== undefined;
}

/** The line without the words that stand in the pattern's source. `crumbs?` spells `crumb` as well. */
function withoutSpelledWords({source}: RegExp, text: string): string {
  const spelled = wordsOf(source.replaceAll(NO_WORDS, ' '));
  const isSpelled = (word: string) => spelled.has(word) || spelled.has(`${word}s`);
  return text.replaceAll(WORD, word => (isSpelled(word.toLowerCase()) ? '' : word));
}

/** False if the pattern describes the line word for word, as `/^Reading \S+$/` does and `/^Reading .+/` does not. */
function admitsMoreWords(pattern: RegExp, text: string): boolean {
  const words = text.split(' ');
  return [...words.keys(), words.length].some(index => pattern.test(words.toSpliced(index, 0, 'and more').join(' ')));
}
