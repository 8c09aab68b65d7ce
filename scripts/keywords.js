// Finds the text that a regular expression cannot match without.
import {RegExpParser} from '@eslint-community/regexpp';

/** Beyond this length, a keyword is no rarer. */
const LONG_ENOUGH = 14;
const MAX_VARIANTS = 12;
const UNKNOWN = {};
const NOTHING = {whole: ['']};

/** Texts of which every line that the pattern matches has one, where a digit stands for any. `['']` if it has none. */
export function keywordsOf({source, unicode, unicodeSets, ignoreCase}) {
  // These flags let a letter match one that is not ASCII.
  if (unicodeSets || (unicode && ignoreCase)) return [''];
  const {alternatives} = new RegExpParser().parsePattern(source, 0, source.length, {unicode});
  const keywords = [...new Set(partsOf(ofAlternatives(alternatives)))];
  return keywords.filter(keyword => !keywords.some(other => other !== keyword && keyword.includes(other)));
}

/** What a node matches: exactly one of `whole`, or else some text that holds one of `parts`. */
function describe(node) {
  switch (node.type) {
    case 'Character':
      return {whole: [String.fromCodePoint(node.value)]};
    case 'CharacterSet':
      return node.kind === 'digit' && !node.negate ? {whole: ['0']} : UNKNOWN;
    case 'CharacterClass':
      return node.negate || node.elements.length === 0 ? UNKNOWN : union(node.elements.map(describe));
    case 'Group':
    case 'CapturingGroup':
      return node.modifiers ? UNKNOWN : ofAlternatives(node.alternatives);
    case 'Assertion':
      return node.alternatives && !node.negate ? {parts: partsOf(ofAlternatives(node.alternatives))} : NOTHING;
    case 'Quantifier':
      return ofRepeat(describe(node.element), node);
    default:
      return UNKNOWN;
  }
}

function ofAlternatives(alternatives) {
  return union(alternatives.map(({elements}) => sequence(elements.flatMap(stepsOf))));
}

/** The same in steps, so that a keyword may reach into a group, or into either end of a repeat. */
function stepsOf(node) {
  if (node.type.endsWith('Group') && !node.modifiers && node.alternatives.length === 1)
    return node.alternatives[0].elements.flatMap(stepsOf);
  if (node.type !== 'Quantifier' || node.min === 0 || node.min === node.max) return [describe(node)];
  const least = ofRepeat(describe(node.element), {min: node.min, max: node.min});
  return [least, UNKNOWN, least];
}

function ofRepeat(once, {min, max}) {
  if (min === 0) return max === 1 ? union([once, NOTHING]) : UNKNOWN;
  const least = sequence(Array.from({length: Math.min(min, LONG_ENOUGH)}, () => once));
  return min === max && min <= LONG_ENOUGH ? least : {parts: partsOf(least)};
}

function union(options) {
  const whole = options.every(option => option.whole) ? options.flatMap(option => option.whole) : undefined;
  return whole && whole.length <= MAX_VARIANTS ? {whole} : {parts: options.flatMap(partsOf)};
}

function sequence(steps) {
  const all = join(steps);
  if (all) return {whole: all};
  // Any step will do, and so will any run of steps that are known in whole.
  const runs = steps.flatMap((step, start) => {
    const found = [partsOf(step)];
    for (let end = start + 2, run; end <= steps.length && (run = join(steps.slice(start, end))); end++) {
      found.push(run);
      if (run.every(text => text.length >= LONG_ENOUGH)) break;
    }
    return found;
  });
  return {parts: runs.reduce((best, run) => (frequency(run) < frequency(best) ? run : best))};
}

function join(steps) {
  let texts = [''];
  for (const {whole} of steps) {
    if (!whole || texts.length * whole.length > MAX_VARIANTS) return undefined;
    texts = texts.flatMap(text => whole.map(next => text + next));
  }
  return texts;
}

function partsOf({whole, parts = ['']}) {
  return whole ?? parts;
}

/** A guess at the share of all lines that have one of them. */
function frequency(keywords) {
  const chance = character =>
    character > '~' ? 0.01 : /[ \d]/.test(character) ? 0.7 : /[a-z:.]/.test(character) ? 0.4 : 0.2;
  const ofKeyword = keyword =>
    [...keyword].slice(0, LONG_ENOUGH).reduce((share, character) => share * chance(character), 1);
  return keywords.reduce((sum, keyword) => sum + ofKeyword(keyword), 0);
}
