import type {Options} from '../model/options.js';

/** Where one report goes. */
export interface Destination {
  readonly display: Display;
  /** Resolves when more may be written. */
  write(text: string): Promise<void> | void;
}

export interface Display {
  readonly color: boolean;
  readonly width: number | undefined;
  readonly links: boolean;
}

/** A file takes colour only when asked by name: FORCE_COLOR is set for a CI job's log, not for its artifacts. */
export function fileDisplay({color = false}: Options): Display {
  return {color, width: undefined, links: false};
}

export async function streamDisplay(
  stream: Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>,
  options: Options,
): Promise<Display> {
  const color = takesColor(stream, options);
  const mayLink = process.env.FORCE_HYPERLINK !== undefined || (color && stream.isTTY === true);
  return {
    color,
    width: stream.isTTY && stream.columns ? stream.columns : undefined,
    links: mayLink && (await import('supports-hyperlinks')).createSupportsHyperlinks(stream),
  };
}

export function takesColor(stream: {readonly isTTY?: boolean}, {color}: Options): boolean {
  const {FORCE_COLOR, NO_COLOR, TERM} = process.env;
  if (color !== undefined) return color;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && stream.isTTY === true && TERM !== 'dumb';
}
