/** Many patterns as few, each tried at the start of a line, so that a line costs no more for every tool that is added. */
export function anyOf(collect: () => readonly RegExp[], anchor = '^'): (text: string) => boolean {
  let joined: RegExp[] | undefined;
  return text => {
    for (const pattern of joined ??= join(collect(), anchor)) if (pattern.test(text)) return true;
    return false;
  };
}

const anchored = new WeakMap<RegExp, RegExp>();

export function matchAtStart(pattern: RegExp, text: string): RegExpExecArray | null {
  const atStart = anchored.get(pattern) ?? new RegExp(`^(?:${pattern.source})`, pattern.flags);
  anchored.set(pattern, atStart);
  return atStart.exec(text);
}

function join(patterns: readonly RegExp[], anchor: string): RegExp[] {
  return [...new Set(patterns.map(({flags}) => flags))].map(flags => {
    const sources = patterns.filter(pattern => pattern.flags === flags).map(({source}) => source);
    return new RegExp(`${anchor}(?:${sources.join('|').replaceAll(/\(\?<\w+>/g, '(?:')})`, flags);
  });
}
