import stripAnsi from 'strip-ansi';

/** Most lines have no escape character, and looking for one is far quicker than the pattern. */
export function stripColor(line: string): string {
  return line.includes('\x1B') ? stripAnsi(line) : line;
}
