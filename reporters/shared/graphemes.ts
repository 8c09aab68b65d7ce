/** Marks, joiners, skin tones, flags, conjoining jamo and the Thai and Lao vowel am: what can join its neighbour. */
const JOINING = /[\p{M}\p{Grapheme_Extend}\p{Cf}\p{Emoji_Modifier}\p{Regional_Indicator}\u0E33\u0EB3\u1100-\u11FF]/u;
/** ASCII joins only what follows it. */
const RUN = /[ -~]?[^ -~]+|[ -~]+(?![^ -~])/g;
/** The segmenter takes quadratic time on a long text, so it gets pieces of this size. */
const PIECE = 256;

/** The characters of a text as a reader sees them. The segmenter is slow, so it gets only what needs it. */
export function graphemes(text: string): string[] {
  if (!JOINING.test(text)) return Array.from(text);
  const segmenter = new Intl.Segmenter();
  return (text.match(RUN) ?? []).flatMap(run => (JOINING.test(run) ? segment(run, segmenter) : Array.from(run)));
}

function segment(text: string, segmenter: Intl.Segmenter): string[] {
  const characters = [];
  for (let index = 0; index < text.length;) {
    const found = Array.from(segmenter.segment(text.slice(index, index + PIECE)), part => part.segment);
    // The last one may go on in the next piece.
    if (found.length > 1 && index + PIECE < text.length) found.pop();
    characters.push(...found);
    index += found.join('').length;
  }
  return characters;
}
