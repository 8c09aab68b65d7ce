import type {Caps, EarlyStop, ToolStart, WarningLimit} from './caps.js';
import type {BuildRun} from './build.js';
import type {Format} from './format.js';
import type {Columns, Issue, RelatedPlace} from './issue.js';
import type {Announcement, Gap, Plan, StartedRun, ToolRun} from './plan.js';
import type {TaskLines} from './task-lines.js';
import type {TestOutput} from './test-output.js';
import type {Setup, SetupPlace} from './setup.js';

/** All that lintpipe knows of one tool. */
export interface Tool {
  /** `tool` on its issues, and a value for `--from`. Compared without case. */
  readonly name: string;
  /** Its other names, in reports and for `--from`. */
  readonly aliases?: readonly string[];
  /** The words that start it, such as `cargo clippy`. By default, its name. */
  readonly commands?: readonly string[];
  /** The tool that does its work, and whose name its issues carry. */
  readonly reportsAs?: string;
  /** For a tool whose rows name none: the extension by which a baseline tells its entries apart. */
  readonly fileType?: string;
  /** Unless it is given sources, it checks the files of a tsconfig.json, and no others. */
  readonly readsTsconfig?: boolean;
  /** The version that its fixtures were recorded from. Absent if it is known only from its source or docs. */
  readonly recorded?: string;
  /** It starts other tools and passes on their output, as a package manager does. */
  readonly runner?: boolean;

  readonly formats?: readonly Format[];
  /** A function, so that no run has to set up its patterns: the build reads them. */
  readonly lines?: () => ToolLines;
  /** In watch mode, the lines with which it starts and ends a cycle. Each is tried like those of `lines`. */
  readonly watch?: {readonly start: RegExp; readonly end: RegExp};
  /** Lines after which it repeats issues that it has printed already. They may be in `lines` as well. */
  readonly recap?: readonly RegExp[];
  /**
   * Lines that say where the paths below them start: in the group `folder`, in the workspace's `package`, in the
   * package that has this `script` or a script with this `command`, or, with `label`, wherever a task of that label runs. A line with the group `together`
   * says that several scripts will print at once. A folder in the group `cwd` holds only up to the next such line.
   */
  readonly enters?: readonly RegExp[];
  /** Lines that end that, for the group `folder` or else for any. */
  readonly leaves?: readonly RegExp[];

  /** For a test runner: how to tell its output from the rest of a log. */
  readonly tests?: TestOutput;
  /** For a runner: which of its tasks has printed what, and which have failed. */
  readonly tasks?: TaskLines;
  /** For a runner: the lines of its tasks may have no label, so its word of a failure can come amid the output of tests. */
  readonly interleaves?: boolean;
  /** For a runner that echoes its commands: those that its file in this folder has, with single spaces. */
  readonly echoes?: (cwd: string) => readonly string[];
  /** For a runner: the scripts and commands that it starts. Undefined if it starts none, as with `npm ci`. */
  readonly plan?: (run: StartedRun) => Plan | undefined;
  /** For a runner: the starts that its lines in a log show. */
  readonly announced?: (run: ToolRun) => readonly Announcement[];
  /**
   * For a tool that stops at a failure, such as a build: what it may have left undone. It is asked after every run that
   * has issues and may have failed. Without `args`, it must first look whether the lines are its own.
   */
  readonly workLeft?: (run: BuildRun) => Gap | undefined;
  /** For a tool that is a build in some projects only. In the others, its errors in a pipe load no `workLeft`. */
  readonly mayBuildIn?: (cwd: string) => boolean;

  /** For `--init`: the jobs that it can do in a folder, each with its best command. */
  readonly setups?: (place: SetupPlace) => readonly Setup[];
  /** For a tool that takes every argument for a glob: how to give it a file whose name has a glob's signs. */
  readonly literalName?: (name: string) => string;
  /** For a tool that can pass without reading any code: why this start has. `all` are the run's starts of such tools. */
  readonly checksNothing?: (
    start: ToolStart & {readonly program?: string},
    all: readonly ToolStart[],
  ) => Gap | undefined;

  /** For a linter or compiler that checks no further after a finding, as under `--fail-fast`. */
  readonly stopsEarly?: EarlyStop;
  /** For a tool that prints only so many findings. */
  readonly caps?: Caps;

  /**
   * For a build that leaves out what is up to date: whose work it may have left out in this run, if any. A baseline keeps
   * the entries of such files. Here `lines` are all that are no issues.
   */
  readonly skips?: (run: ToolRun) => 'compilers' | 'any tool' | undefined;
  /** Lines that say that a `file` was compiled, whose path may start in a `folder`. */
  readonly compiles?: readonly RegExp[];
  /** It is given single files by a build, which leaves out those that are up to date. */
  readonly compiler?: boolean;
  /** Its own arguments that turn rules off or leave code out, besides those that many linters spell alike. */
  readonly checksLess?: RegExp;

  /** The exit statuses that mean findings, and no fault of its own. By default, 1. */
  readonly findingsExit?: readonly number[] | ((status: number) => boolean);
  /** It fails on any finding, whatever the severity. */
  readonly strict?: boolean;
  /** The lines that it flags hold secrets, so no report quotes their file. */
  readonly findsSecrets?: boolean;
  /** The limit that its command or config sets for warnings, as `--max-warnings` does. */
  readonly warningLimit?: (start: ToolStart) => WarningLimit | undefined;
  /** Errors that only say that it has failed on its warnings. */
  readonly limitErrors?: readonly IssuePattern[];
  /** Errors that mean that the code does not compile, and are no lint that was made an error. No diff hides them. */
  readonly compileErrors?: readonly IssuePattern[];
  /** It checks types across files, so a change can cause its errors on lines that are not in the diff. */
  readonly checksTypes?: boolean;
  /** Errors whose position says little, and behind which other findings of the file may hide. Empty if it has none. */
  readonly syntaxErrors?: readonly IssuePattern[];
  /** Findings that mean that it did not check one file. */
  readonly skippedFile?: readonly IssuePattern[];
  /** Findings that mean that it did not do its job at all, such as a bad option. */
  readonly stopped?: readonly IssuePattern[];

  /**
   * For a finding about several files, the places that its message names. `exists` takes a path as the tool prints it.
   * A place that cannot be found is undefined.
   */
  readonly placesIn?: (issue: Issue, exists: (file: string) => boolean) => readonly (RelatedPlace | undefined)[];

  /** For a tool whose relative paths may not start where it runs: the absolute folders to try first, in order. */
  readonly pathsStart?: (start: PathsStart) => readonly string[];

  /** What its columns count. By default, what the format says, or else UTF-16 units. */
  readonly columns?: Columns;
  /** Its first line's columns, and its offsets, count a byte-order mark. By default, only bytes do. */
  readonly countsBom?: boolean;
  /** With `columns`, the distance of its tab stops. Alone, the spaces that it puts for a tab, and its columns stay. */
  readonly tabWidth?: number;
  readonly lineEnds?: LineEnds;
  /** Only for a rule that is plainly its own, since issues that name no tool are offered to all. */
  readonly ruleLink?: (rule: string) => string | undefined;
  /** From a user's definition: an address with `{rule}` in it. It fits any rule, so only issues of this tool get it. */
  readonly ruleLinkTemplate?: string;
}

/** What may tell where a tool's paths start. */
export interface PathsStart extends ToolStart {
  /** The program that `args` were given to. */
  readonly program: string | undefined;
  readonly format: Format | undefined;
  /** The last banner or summary in its log. */
  readonly lastLine: string;
}

/** The part of the registry that the built-in reporters need. */
export interface KnownTools {
  /** By name or alias, in any case. */
  named(name: string | undefined): Tool | undefined;
  /** This loads them all. */
  all(): readonly Tool[];
}

/** `lf` is how git counts. `cr` adds a lone carriage return, and `ecmascript` U+2028 and U+2029 as well. */
export type LineEnds = 'lf' | 'cr' | 'ecmascript';

/** Fits an issue if each of its parts does. */
export type IssuePattern =
  Partial<Readonly<Record<'rule' | 'message' | 'file', RegExp>>> | ((issue: Issue, readSource?: ReadSource) => boolean);

/** Gives the text of an issue's file, if it is at hand. */
export type ReadSource = (file: string) => string | undefined;

/** What it prints besides findings. Each pattern is tried at the start of a line, without the indent and colour. */
export interface ToolLines {
  /** It announces itself or its progress. */
  readonly banner?: readonly RegExp[];
  /** It says that it found nothing. */
  readonly clean?: readonly RegExp[];
  /** It counts its findings: in the groups `errors`, `warnings` and `total`, or else in words such as `2 errors`. */
  readonly summary?: readonly RegExp[];
  /** It says that it has findings, with no count to go by. */
  readonly found?: readonly RegExp[];
  /** Part of a report that means something only beside an issue. */
  readonly detail?: readonly RegExp[];
  /** A remark that says nothing about the findings. It is passed on to stderr. */
  readonly aside?: readonly RegExp[];
  /** Word of a non-zero exit, which failing issues explain. The group `status` holds it. */
  readonly failed?: readonly RegExp[];
  /** It failed on its own limit for warnings. */
  readonly limit?: readonly RegExp[];
  /**
   * It has left findings out of its list. A group `error` or `warning` tells their severity, and a group `skip` says that
   * it has left code unchecked. See `Tool.caps`.
   */
  readonly cut?: readonly RegExp[];
  /** It did not do its job. */
  readonly crash?: readonly RegExp[];
}
