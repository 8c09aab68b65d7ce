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
  let atStart = anchored.get(pattern);
  if (!atStart) anchored.set(pattern, atStart = new RegExp(`^(?:${pattern.source})`, pattern.flags));
  return atStart.exec(text);
}

function join(patterns: readonly RegExp[], anchor: string): RegExp[] {
  return [...new Set(patterns.map(({flags}) => flags))].map(flags => {
    const sources = patterns.filter(pattern => pattern.flags === flags).map(({source}) => source);
    return new RegExp(`${anchor}(?:${withSharedScans(sources).join('|').replaceAll(/\(\?<\w+>/g, '(?:')})`, flags);
  });
}

/** `.*a` and `.*b` become `.*?(?:a|b)`, which goes through the line once. */
function withSharedScans(sources: readonly string[]): string[] {
  const scanOf = (source: string) => {
    const [scan] = /^(?:\\S)?\.\*(?!\?)/.exec(source) ?? [];
    return scan === undefined || hasAlternatives(source) ? undefined : scan;
  };
  const scans = sources.map(scanOf);
  const shared = [...new Set(scans)].filter(scan => scan !== undefined).map(scan => {
    const rests = sources.filter((_, index) => scans[index] === scan).map(source => source.slice(scan.length));
    return `${scan}?(?:${rests.join('|')})`;
  });
  return [...sources.filter((_, index) => scans[index] === undefined), ...shared];
}

function hasAlternatives(source: string): boolean {
  let depth = 0;
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()|]/g)) {
    if (token === '|' && depth === 0) return true;
    depth += Number(token === '(') - Number(token === ')');
  }
  return false;
}
