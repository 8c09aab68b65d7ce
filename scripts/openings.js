// Finds the characters that a line must start with for a regular expression to match.
import {RegExpParser} from '@eslint-community/regexpp';

const ASCII = Array.from({length: 128}, (_, code) => String.fromCharCode(code));
/** Stands for the empty text, after which the next node has its say. */
const EMPTY = '';

/** The ASCII characters with which no matching line starts. */
export function barredOpenings({source, flags, unicode, unicodeSets, multiline}) {
  const {alternatives} = new RegExpParser().parsePattern(source, 0, source.length, {unicode, unicodeSets});
  if (multiline || unicodeSets || !alternatives.every(({elements}) => elements[0]?.kind === 'start')) return [];

  const ofAlternatives = options =>
    options.flatMap(({elements}) =>
      elements.reduce(
        (found, node) =>
          found.includes(EMPTY) ? [...found.filter(opening => opening !== EMPTY), ...ofNode(node)] : found,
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
  const openings = new Set(ofAlternatives(alternatives));
  return openings.has(EMPTY) ? [] : ASCII.filter(character => !openings.has(character));
}

function spelt(code, unicode) {
  return unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
}
