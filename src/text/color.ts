import stripAnsi from 'strip-ansi';

/** Most lines have no escape character, and most others only colours. Both are far quicker than the full pattern. */
export function stripColor(line: string): string {
  if (!line.includes('\x1B')) return line;
  const colorless = line.replace(/\x1B\[\d{1,2}m/g, '');
  return colorless.includes('\x1B') || colorless.includes('\x9B') ? stripAnsi(line) : colorless;
}
