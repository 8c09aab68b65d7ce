// Reads the flags of a tool's command line.

type Args = readonly string[] | undefined;

/** The last value that one of the flags has, as `--flag value` or `--flag=value`. */
export function flagValue(args: Args, ...flags: string[]): string | undefined {
  const words = beforeOperands(args);
  const values = words.flatMap((word, index) => {
    if (flags.includes(word)) return words[index + 1] ?? [];
    const flag = flags.find(name => word.startsWith(`${name}=`));
    return flag === undefined ? [] : word.slice(flag.length + 1);
  });
  return values.at(-1);
}

export function flagNumber(args: Args, ...flags: string[]): number | undefined {
  return toInteger(flagValue(args, ...flags));
}

export function hasFlag(args: Args, ...flags: string[]): boolean {
  return beforeOperands(args).some(word => flags.includes(word.replace(/=true$/, '')));
}

/** A whole number from a flag or a config, which may give it as a string. */
export function toInteger(value: unknown): number | undefined {
  const isNumeral = typeof value === 'number' || typeof value === 'string';
  return isNumeral && /^-?\d+$/.test(String(value)) ? Number(value) : undefined;
}

/** The limit of `--max-warnings`, which most linters spell alike. A negative one is none. */
export function maxWarnings({args}: {readonly args: Args}, ...aliases: string[]): number | undefined {
  const limit = flagNumber(args, '--max-warnings', ...aliases);
  return limit !== undefined && limit >= 0 ? limit : undefined;
}

/** The arguments without these flags and their values. */
export function withoutFlags(args: readonly string[], ...flags: string[]): string[] {
  const isFlag = (word: string) => flags.includes(word.split('=', 1)[0] ?? '');
  return args.filter((word, index) => !isFlag(word) && !flags.includes(args[index - 1] ?? ''));
}

/** The words before a `--`. */
export function beforeOperands(args: Args = []): readonly string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}
