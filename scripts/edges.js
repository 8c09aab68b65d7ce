// Finds the characters that a line must start or end with for a regular expression to match.
import {RegExpParser} from '@eslint-community/regexpp';

const ASCII = Array.from({length: 128}, (_, code) => String.fromCharCode(code));
/** Stands for the empty text, after which the next node has its say. */
const EMPTY = '';

/** The ASCII characters with which no matching line starts. */
export function barredOpenings(pattern) {
  const openings = charactersAt('start', pattern);
  return openings === null ? [] : ASCII.filter(character => !openings.includes(character));
}

/** The `Edges` of a pattern that is tried at the start of a line. */
export function edgesOf(pattern) {
  const anchored = new RegExp(`^(?:${pattern.source})`, pattern.flags);
  return {first: charactersAt('start', anchored), last: charactersAt('end', pattern)};
}

/** The ASCII characters that a matching line can have at its `start` or its `end`. Null if it can have any. */
function charactersAt(edge, {source, flags, unicode, unicodeSets, multiline}) {
  const {alternatives} = new RegExpParser().parsePattern(source, 0, source.length, {unicode, unicodeSets});
  const inward = elements => (edge === 'start' ? elements : elements.toReversed());
  if (multiline || unicodeSets || !alternatives.every(({elements}) => inward(elements)[0]?.kind === edge)) return null;

  const ofAlternatives = options =>
    options.flatMap(({elements}) =>
      inward(elements).reduce(
        (found, node) =>
          found.includes(EMPTY) ? [...found.filter(character => character !== EMPTY), ...ofNode(node)] : found,
        [EMPTY],
      ),
    );
  const ofNode = node => {
    if (node.type === 'Assertion') return [EMPTY];
    if (node.type === 'Quantifier') return [...ofNode(node.element), ...(node.min === 0 ? [EMPTY] : [])];
    if (node.type === 'Backreference' || node.modifiers) return [...ASCII, EMPTY];
    if (node.alternatives) return ofAlternatives(node.alternatives);
    const one = new RegExp(
      node.type === 'Character' ? `[${spelt(node.value, unicode)}]` : node.raw,
      flags.replaceAll(/[gy]/g, ''),
    );
    return ASCII.filter(character => one.test(character));
  };
  const found = new Set(ofAlternatives(alternatives));
  return found.has(EMPTY) || found.size === ASCII.length ? null : [...found].join('');
}

function spelt(code, unicode) {
  return unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
}
