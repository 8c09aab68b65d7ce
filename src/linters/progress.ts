import {Chalk, type ChalkInstance} from 'chalk';
import type {Settings} from '../config/settings.js';
import {ownLine} from '../config/own-line.js';
import {linterResult} from '../guard/explain.js';
import {takesColor} from '../output/destination.js';
import {isWatched, type Screen, seconds, showLive} from '../process/screen.js';
import {plain} from '../text/plain.js';
import {bySeverity} from '../text/words.js';
import type {Job} from './job.js';

/** Some CI systems end a job that has been silent for some minutes. */
const HEARTBEAT_MS = 60_000;
const MAX_NAME = 40;
const MARKS = {
  passed: ['✔', 'green'],
  failed: ['✖', 'red'],
  incomplete: ['!', 'red'],
  pending: ['·', 'dim'],
  skipped: ['-', 'dim'],
} as const;

interface LinterJobs {
  readonly name: string;
  readonly jobs: readonly Job[];
  /** Why it has no jobs, if it has none. */
  readonly whyIdle: string;
}

interface Status {
  readonly name: string;
  readonly state: keyof typeof MARKS | 'running';
  readonly text: string;
  /** From the start of its first run to the end of its last. Empty while it waits. */
  readonly time: string;
}

/** Tells on stderr how each linter is doing: in live lines for a person, and in plain ones for a log. */
export class Progress {
  /** Takes the live lines away. */
  readonly stop: () => void;
  readonly #linters: readonly LinterJobs[];
  readonly #screen: Screen;
  readonly #style: ChalkInstance;
  readonly #isLive = isWatched();

  constructor(linters: readonly LinterJobs[], screen: Screen, settings: Settings) {
    this.#linters = linters;
    this.#screen = screen;
    this.#style = new Chalk({level: takesColor(process.stderr, settings) ? 1 : 0});
    this.stop = this.#isLive
      ? showLive(screen, (spinner, width) => this.#table(spinner, width))
      : this.#startHeartbeat();
  }

  /** Leaves each linter's counts and time. */
  finish(): void {
    this.stop();
    const plainLine = ({name, state, text, time}: Status) =>
      ownLine(`${name}: ${[state, text, time].filter(Boolean).join(', ')}`);
    const lines = this.#isLive ? this.#table('', Infinity) : this.#linters.map(statusOf).map(plainLine);
    for (const line of lines) this.#screen.err(line);
  }

  #table(spinner: string, width: number): string[] {
    const rows = this.#linters.map(statusOf).map(status => ({...status, name: plain(status.name).slice(0, MAX_NAME)}));
    const widest = (field: 'name' | 'time') => Math.max(...rows.map(row => row[field].length));
    return rows.map(({name, state, text, time}) => {
      const [mark, color] = state === 'running' ? ([spinner, 'cyan'] as const) : MARKS[state];
      const counts = state === 'incomplete' ? `${text}, incomplete` : text;
      const line = `${name.padEnd(widest('name'))}  ${time.padStart(widest('time'))}  ${counts}`;
      return `${this.#style[color](mark)} ${cut(line, width - 2)}`;
    });
  }

  #startHeartbeat(): () => void {
    const timer = setInterval(() => {
      const running = this.#linters.map(statusOf).filter(({state}) => state === 'running');
      if (running.length > 0) this.#screen.err(ownLine(`still running: ${running.map(({name}) => name).join(', ')}`));
    }, HEARTBEAT_MS).unref();
    return () => clearInterval(timer);
  }
}

function statusOf({name, jobs, whyIdle}: LinterJobs): Status {
  if (jobs.length === 0) return {name, state: 'skipped', text: whyIdle, time: ''};
  const starts = jobs.flatMap(({startedAt}) => startedAt ?? []);
  const ends = jobs.flatMap(({endedAt}) => endedAt ?? []);
  if (starts.length === 0) return {name, state: 'pending', text: 'waiting', time: ''};

  const isRunning = ends.length < jobs.length;
  const time = seconds((isRunning ? performance.now() : Math.max(...ends)) - Math.min(...starts));
  if (isRunning)
    return {name, state: 'running', text: jobs.length > 1 ? `${ends.length} of ${jobs.length} done` : '', time};
  if (!jobs.every(({isRead}) => isRead)) return {name, state: 'pending', text: 'done', time};

  const runs = jobs.flatMap(({run}) => run?.evidence ?? []);
  const result = linterResult(name, runs, (jobs[0] as Job).linter.settings);
  return {name, state: result.state, text: bySeverity(result), time};
}

/** Any character outside ASCII may be two columns wide. */
function cut(text: string, width: number): string {
  return text.slice(0, Math.max(width - (text.match(/[^ -~]/g)?.length ?? 0), 0));
}
