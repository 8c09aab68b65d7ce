/** A short list of patterns as one, each tried at the start of a line. A long list needs a `Sieve`. */
export function anyOf(collect: () => readonly RegExp[]): (text: string) => boolean {
  let joined: RegExp[] | undefined;
  return text => {
    for (const pattern of joined ??= join(collect())) if (pattern.test(text)) return true;
    return false;
  };
}

const anchored = new WeakMap<RegExp, RegExp>();

export function matchAtStart(pattern: RegExp, text: string): RegExpExecArray | null {
  let atStart = anchored.get(pattern);
  if (!atStart) anchored.set(pattern, atStart = new RegExp(`^(?:${pattern.source})`, pattern.flags));
  return atStart.exec(text);
}

function join(patterns: readonly RegExp[]): RegExp[] {
  return [...new Set(patterns.map(({flags}) => flags))].map(flags => {
    const sources = patterns.filter(pattern => pattern.flags === flags).map(({source}) => source);
    return new RegExp(`^(?:${sources.join('|').replaceAll(/\(\?<\w+>/g, '(?:')})`, flags);
  });
}
