import type {Parser} from './parser.js';
import type {Reporter} from './reporter.js';
import type {ToolDefinition} from './tool-definition.js';

type OneOrMore<T> = T | readonly T[];

/**
 * A name, path or package, with an optional `=file`; or a reporter, a JSHint reporter or an ESLint formatter itself.
 */
type ReporterChoice =
  | string
  | Reporter
  | {reporter(results: never, data: never, options: never): unknown}
  | ((results: never, context: never) => unknown);

/** A list of words, or a string that is split into words with quotes honoured. There is no shell. */
type Command = string | readonly string[];

/** What a diff leaves of the issues: those on its lines, those in its files, or all. */
type DiffScope = 'lines' | 'files' | 'project';

export interface LinterEntry {
  /** The word `{files}` stands for those of the run's files that `files` matches. */
  readonly command: Command;
  /** The command that `--fix` runs first. */
  readonly fix?: Command;
  /** Globs, from the linter's folder. It starts only if one of the run's files matches. */
  readonly files?: OneOrMore<string>;
  /** Folders or globs, for one run in each folder that they match. One that starts with `!` leaves folders out. */
  readonly cwd?: OneOrMore<string>;
  readonly diffScope?: DiffScope;
  /** More environment variables. */
  readonly env?: Readonly<Record<string, string>>;
  /** In seconds. */
  readonly timeout?: number;
  readonly from?: string | Parser;
  readonly pattern?: string | RegExp;
  /** The exit statuses that mean findings. */
  readonly findingsExit?: OneOrMore<number>;
  readonly assumeComplete?: boolean;
}

/** By name, in the order of their reports. */
export type Linters = Readonly<Record<string, Command | LinterEntry>>;

/** The command's flags in camel case. */
export interface Options {
  readonly reporter?: OneOrMore<ReporterChoice>;
  /** Another name for `reporter`. */
  readonly format?: OneOrMore<ReporterChoice>;
  readonly outputFile?: string;
  readonly from?: string | Parser;
  readonly pattern?: string | RegExp;
  /** Tools that lintpipe does not know, and additions to those that it does. */
  readonly tools?: readonly ToolDefinition[];
  readonly filename?: string;
  /** The input's code page, such as `shift_jis`. */
  readonly encoding?: string;
  readonly lenient?: boolean;
  /** The command has run all of its work, though lintpipe cannot prove it. */
  readonly assumeComplete?: boolean;
  readonly failOn?: 'error' | 'warning' | 'info' | 'never';
  readonly maxWarnings?: number;
  readonly quiet?: boolean;
  /** Reports for people and agents list at most this many issues, the gravest. It changes no verdict. */
  readonly maxIssues?: number;
  readonly verbose?: boolean;
  readonly showNonErrors?: boolean;
  readonly unsafeFixes?: boolean;
  readonly color?: boolean;
  readonly cwd?: string;
  readonly root?: string;
  readonly paths?: 'as-given' | 'relative' | 'absolute';
  /** `from=to` */
  readonly mapPath?: OneOrMore<string>;
  /** A config file to read, or `false` for none. */
  readonly config?: string | false;
  readonly exclude?: OneOrMore<string>;
  readonly excludePath?: OneOrMore<string>;
  /** `id=level` or `glob=level` */
  readonly rule?: OneOrMore<string>;
  readonly dedupe?: boolean;
  /** `false` sets the config's baseline aside. */
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
  readonly pruneBaseline?: boolean;
  readonly failOnFixed?: boolean;
  readonly staged?: boolean;
  readonly since?: string;
  readonly diff?: string;
  readonly diffScope?: DiffScope;
  readonly stats?: boolean;
  /** `i/n`: this run is one of n. */
  readonly shard?: string;
  /** Only `--run`, `--linter` and `runLinters` start them. */
  readonly linters?: Linters;
  readonly jobs?: number;
  /** Run each linter's `fix` before its check. */
  readonly fix?: boolean;
  /** Stop a linter after this many seconds. */
  readonly timeout?: number;
}

export interface OptionType {
  readonly type: 'boolean' | 'string' | 'list' | 'count' | 'positive' | 'seconds' | 'map' | 'objects';
  readonly choices?: readonly string[];
  /** Accepts the values that only a program can give. */
  readonly also?: (value: unknown) => boolean;
}

const isPlugin = (value: unknown) =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && !Array.isArray(value));

export const OPTION_TYPES: Readonly<Record<keyof Options, OptionType>> = {
  reporter: {type: 'list', also: isPlugin},
  format: {type: 'list', also: isPlugin},
  outputFile: {type: 'string'},
  from: {type: 'string', also: isPlugin},
  pattern: {type: 'string', also: value => value instanceof RegExp},
  tools: {type: 'objects'},
  filename: {type: 'string'},
  encoding: {type: 'string'},
  lenient: {type: 'boolean'},
  assumeComplete: {type: 'boolean'},
  failOn: {type: 'string', choices: ['error', 'warning', 'info', 'never']},
  maxWarnings: {type: 'count'},
  quiet: {type: 'boolean'},
  maxIssues: {type: 'count'},
  verbose: {type: 'boolean'},
  showNonErrors: {type: 'boolean'},
  unsafeFixes: {type: 'boolean'},
  color: {type: 'boolean'},
  cwd: {type: 'string'},
  root: {type: 'string'},
  paths: {type: 'string', choices: ['as-given', 'relative', 'absolute']},
  mapPath: {type: 'list'},
  config: {type: 'string', also: value => value === false},
  exclude: {type: 'list'},
  excludePath: {type: 'list'},
  rule: {type: 'list'},
  dedupe: {type: 'boolean'},
  baseline: {type: 'string', also: value => value === false},
  updateBaseline: {type: 'boolean'},
  pruneBaseline: {type: 'boolean'},
  failOnFixed: {type: 'boolean'},
  staged: {type: 'boolean'},
  since: {type: 'string'},
  diff: {type: 'string'},
  diffScope: {type: 'string', choices: ['lines', 'files', 'project']},
  stats: {type: 'boolean'},
  shard: {type: 'string'},
  linters: {type: 'map'},
  jobs: {type: 'positive'},
  fix: {type: 'boolean'},
  timeout: {type: 'seconds'},
};

/** A copy that has only the public options. */
export function pickOptions(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(OPTION_TYPES, name)));
}

export function toList<T>(value: OneOrMore<T> | undefined): readonly T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? (value as readonly T[]) : [value as T];
}
