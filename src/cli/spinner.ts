import {count} from '../text/words.js';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const QUIET_MS = 400;
const FRAME_MS = 80;
const CLEAR_LINE = '\r\x1B[K';

export interface Spinner {
  /** Takes it off the screen until its next frame. */
  readonly clear: () => void;
  readonly stop: () => void;
}

/** Shows that a slow linter is still at work. A quick one ends before the first frame. */
export function startSpinner(name: string, issuesSoFar: () => number): Spinner | undefined {
  const {stderr} = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const started = performance.now();
  let shown = false;

  const timer = setInterval(() => {
    const elapsed = performance.now() - started;
    if (elapsed < QUIET_MS) return;
    const frame = FRAMES.charAt(Math.floor(elapsed / FRAME_MS) % FRAMES.length);
    const line = `${frame} ${name}  ${(elapsed / 1000).toFixed(1)}s  ${count(issuesSoFar(), 'issue')}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }, FRAME_MS).unref();

  const clear = () => {
    if (shown) stderr.write(CLEAR_LINE);
    shown = false;
  };
  const stop = () => {
    clearInterval(timer);
    clear();
  };
  return {clear, stop};
}
