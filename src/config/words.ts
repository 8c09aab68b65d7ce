export interface Token {
  /** Without its quotes. */
  readonly text: string;
  /** It means something to a shell, as `&&` does. */
  readonly isOperator: boolean;
}

const QUOTED = String.raw`'(?<single>[^']*)'|"(?<double>(?:\\"|[^"])*)"`;
/** On Windows a backslash ends a folder's name, so it cannot escape the space after it. */
const ESCAPED = process.platform === 'win32' ? String.raw`\\(?<escaped>")` : String.raw`\\(?<escaped>["' ;&|()<>#])`;

/** With no shell, only a word that is nothing but an operator is one: `--ext a|b` is two plain words. */
const PLAIN = new RegExp(
  [
    String.raw`(?<gap>\s+)`,
    String.raw`(?<!\S)(?<operator>&&?|\|\|?|;|\d?>>?(?:&\d)?|<)(?!\S)`,
    QUOTED,
    ESCAPED,
    '.',
  ].join('|'),
  'gs',
);

/** Cuts a command line into words and operators. */
export function scanCommandLine(line: string): {tokens: Token[]; isUnclosed: boolean} {
  const tokens: Token[] = [];
  let word: {text: string; isOperator: false} | undefined;
  let isUnclosed = false;
  for (const {0: piece, groups = {}} of line.matchAll(PLAIN)) {
    const {gap, operator, single, double, escaped} = groups as Partial<Record<string, string>>;
    if (operator !== undefined) tokens.push({text: operator, isOperator: true});
    if (gap !== undefined || operator !== undefined) {
      word = undefined;
      continue;
    }
    if (!word) tokens.push((word = {text: '', isOperator: false}));
    word.text += single ?? double?.replaceAll('\\"', '"') ?? escaped ?? piece;
    isUnclosed ||= piece === '"' || piece === "'";
  }
  return {tokens, isUnclosed};
}
