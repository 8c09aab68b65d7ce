const CLEAR_LINE = '\r\x1B[K';
const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 80;
const QUIET_MS = 400;

/** The stdout and stderr of the command, or of a build script. */
export interface Screen {
  /** Called before anything is written, to take live lines off the screen. */
  beforeWrite: (() => void) | undefined;
  readonly out: (text: string) => Promise<void>;
  readonly err: (line: string) => void;
  readonly drained: () => Promise<void>;
}

/** Whether a person watches stderr. Some CI systems give a job a terminal, and keep every frame in its log. */
export function isWatched(): boolean {
  const {TERM, CI = '', TF_BUILD, TEAMCITY_VERSION, JENKINS_URL} = process.env;
  const isCi = !['', '0', 'false'].includes(CI) || Boolean(TF_BUILD ?? TEAMCITY_VERSION ?? JENKINS_URL);
  return process.stderr.isTTY && TERM !== 'dumb' && !isCi;
}

/**
 * Redraws some lines on stderr until the function that it returns is called. Quick work ends before the first frame.
 * `draw` must keep each line within `width`, as one that wraps cannot be taken back.
 */
export function showLive(screen: Screen, draw: (spinner: string, width: number) => string[]): () => void {
  const {stderr} = process;
  const started = performance.now();
  let shown = 0;
  const erased = () => (shown === 0 ? '' : CLEAR_LINE + '\x1B[A\x1B[K'.repeat(shown - 1));

  const timer = setInterval(() => {
    const elapsed = performance.now() - started;
    if (elapsed < QUIET_MS) return;
    const spinner = FRAMES.charAt(Math.floor(elapsed / FRAME_MS) % FRAMES.length);
    const lines = draw(spinner, (stderr.columns || 80) - 1).slice(0, Math.max((stderr.rows || 24) - 1, 1));
    stderr.write((erased() || CLEAR_LINE) + lines.join('\n'));
    shown = lines.length;
  }, FRAME_MS).unref();

  const clear = () => {
    if (shown > 0) stderr.write(erased());
    shown = 0;
  };
  Object.assign(screen, {beforeWrite: clear});
  return () => {
    clearInterval(timer);
    clear();
  };
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)}s`;
}
