// Reading a command's words, and writing them for a message.

/** The value of a flag, given as `--flag value` or `--flag=value`. */
export function valueOf(words: readonly string[], ...flags: string[]): string | undefined {
  return valuesOf(words, ...flags)[0];
}

export function valuesOf(words: readonly string[], ...flags: string[]): string[] {
  return words.flatMap((word, at) => {
    if (!flags.includes(word.split('=')[0] ?? '')) return [];
    return /=(.*)/.exec(word)?.[1] ?? words[at + 1] ?? [];
  });
}

/** The words that are neither flags nor the values of those in `withValue`. */
export function operands(words: readonly string[], withValue: readonly string[]): string[] {
  return words.filter((word, index) => !word.startsWith('-') && !withValue.includes(words[index - 1] ?? ''));
}

/** The words as a command to paste into a shell. */
export function commandLine(words: readonly string[]): string {
  return words.map(word => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}
