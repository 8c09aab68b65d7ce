// What a tool declares for `--init`: how a project shows that it uses the tool, and the best way to run it.

/** A folder of the project in which a tool may run. */
export interface SetupPlace {
  /** Absolute. */
  readonly cwd: string;
  /** The words after the program's name, where a script or a hook of the project runs it. */
  readonly args: readonly string[] | undefined;
  /** The absolute folders of the workspace's packages below this one. */
  readonly members: readonly string[];
  /** Whether the folder has a file that fits one of these globs. After a `#` comes a text that the file must hold. */
  readonly has: (...signs: string[]) => boolean;
  /** Whether a package.json here or above declares such a package. */
  readonly dependsOn: (name: string | RegExp) => boolean;
}

/** One job of a tool, such as `ruff check` or `ruff format`. */
export interface Setup {
  /** Of the entry in the config. By default, the program's. */
  readonly name?: string;
  /** The program, its verb and its flags. It ends in `{files}` if the tool treats a named file as one that it has found. */
  readonly check: string;
  readonly fix?: string;
  /** Without `{files}`: what the tool is given if the project names nothing, such as `.`. */
  readonly target?: string;
  /** The files that it reads. */
  readonly files: readonly string[];
  /** A change to one file can bring a finding in another. */
  readonly diffScope?: 'project';
  /** It may report one finding several times, as for a library and for its tests. */
  readonly repeats?: boolean;
  /** It is a formatter. One that lays out JSON too is given the config that `--init` writes. */
  readonly formats?: 'code' | 'json';
  /** How to make such a formatter leave a file alone, as the end of a sentence. Undefined if it does so already. */
  readonly passOver?: (file: string) => string | undefined;

  /** The project's files show that it uses the tool for this job. */
  readonly isUsed: boolean;
  /** It cannot run without a config, so that having it installed shows nothing. */
  readonly needsConfig?: boolean;
  /** The ids of its hooks for pre-commit. */
  readonly hooks?: readonly string[];
  /** For a tool that checks whole projects: the absolute paths of the files that define those it checks here. */
  readonly covers?: readonly string[];

  /** Other verbs for the same job. */
  readonly verbs?: readonly string[];
  /** Its flags that take no value, besides those in `check` and `fix`, and those that most tools spell alike. */
  readonly switches?: readonly string[];
  /** The flags to leave out of the project's command, since they choose a format or a mode, or cut the list. */
  readonly drops?: readonly string[];
  /** With one of these flags it checks nothing, as with `--help`, so such a command of the project is passed over. */
  readonly otherJobs?: readonly string[];
  /** Replaces the project's arguments. */
  readonly args?: readonly string[];
  /** What the user should know of this choice. */
  readonly note?: string;
}
