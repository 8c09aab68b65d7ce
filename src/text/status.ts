import chalk, {Chalk} from 'chalk';

export interface StatusLine {
  readonly label: string;
  readonly parts: readonly string[];
  /** The index of the part that stands out. */
  readonly highlightIndex?: number;
}

export interface StatusOptions {
  readonly header?: string;
  /** Puts a blank line after the header. */
  readonly addSpacer?: boolean;
  /** By default, whether stdout takes colour. */
  readonly color?: boolean;
}

/** Labelled status lines, joined with `\n` and with no final newline. */
export function formatStatus(
  lines: readonly StatusLine[],
  {header, addSpacer = false, color}: StatusOptions = {},
): string {
  const style = new Chalk({level: (color ?? stdoutTakesColor()) ? 1 : 0});
  const top = header ? [`${style.magenta(`─${style.bold('◆')}─`)} ${header}`, ...(addSpacer ? [''] : [])] : [];
  return [
    ...top,
    ...lines.map(({label, parts, highlightIndex}) => {
      // chalk reopens the outer style after a nested one, and around each newline.
      const text = style.cyan(
        parts.map((part, index) => (index === highlightIndex ? style.magenta.bold(part) : part)).join(' '),
      );
      return [style.bold(label.toUpperCase()), text].filter(Boolean).join(' ');
    }),
  ].join('\n');
}

// chalk's own detection does not know NO_COLOR.
function stdoutTakesColor(): boolean {
  return chalk.level > 0 && (!process.env.NO_COLOR || process.env.FORCE_COLOR !== undefined);
}
