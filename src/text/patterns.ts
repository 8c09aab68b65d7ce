/** A regular expression as data, which costs nothing until it is tried. */
export type Pattern = readonly [source: string, flags: string];

/** Compiles a pattern so that it is tried only at the start of a text. */
export function anchored(pattern: Pattern | RegExp): RegExp {
  const [source, flags] = pattern instanceof RegExp ? [pattern.source, pattern.flags] : pattern;
  return new RegExp(`^(?:${source})`, flags);
}

export type StartMatcher = (pattern: Pattern | RegExp, text: string) => RegExpExecArray | null;

/** Tries patterns at the start of a text. It compiles each when it is first tried, and keeps it. */
export function createStartMatcher(): StartMatcher {
  const compiled = new WeakMap<Pattern | RegExp, RegExp>();
  return (pattern, text) => {
    let atStart = compiled.get(pattern);
    if (!atStart) compiled.set(pattern, (atStart = anchored(pattern)));
    return atStart.exec(text);
  };
}

/** Other text of the same shape: only its digits, spaces and capitals stay in place. A pattern that fits both is wide. */
export function scrambled(text: string): string {
  return text.replaceAll(/[^\s\d]/g, sign => (/\p{Lu}/u.test(sign) ? 'Q' : 'q'));
}
