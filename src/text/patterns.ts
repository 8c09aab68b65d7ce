/** A regular expression as data, which costs nothing until it is tried. */
export type Pattern = readonly [source: string, flags: string];

/** A short list of patterns as one, each tried at the start of a line. A long list needs a `Sieve`. */
export function anyOf(collect: () => readonly Pattern[]): (text: string) => boolean {
  let joined: RegExp[] | undefined;
  return text => {
    for (const pattern of (joined ??= join(collect()))) if (pattern.test(text)) return true;
    return false;
  };
}

export type StartMatcher = (pattern: Pattern | RegExp, text: string) => RegExpExecArray | null;

/** Tries patterns at the start of a text. It compiles each when it is first tried, and keeps it. */
export function createStartMatcher(): StartMatcher {
  const anchored = new WeakMap<Pattern | RegExp, RegExp>();
  return (pattern, text) => {
    let atStart = anchored.get(pattern);
    if (!atStart) {
      const [source, flags] = pattern instanceof RegExp ? [pattern.source, pattern.flags] : pattern;
      anchored.set(pattern, (atStart = new RegExp(`^(?:${source})`, flags)));
    }
    return atStart.exec(text);
  };
}

/** Other text of the same shape: only its digits, spaces and capitals stay in place. A pattern that fits both is wide. */
export function scrambled(text: string): string {
  return text.replaceAll(/[^\s\d]/g, sign => (/\p{Lu}/u.test(sign) ? 'Q' : 'q'));
}

function join(patterns: readonly Pattern[]): RegExp[] {
  return [...new Set(patterns.map(([, flags]) => flags))].map(flags => {
    const sources = patterns.filter(([, own]) => own === flags).map(([source]) => source);
    return new RegExp(`^(?:${sources.join('|').replaceAll(/\(\?<\w+>/g, '(?:')})`, flags);
  });
}
