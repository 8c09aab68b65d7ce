import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {causeOf, codeOf, LintpipeError} from '../model/errors.js';
import {realPath} from '../workspace/paths.js';

const LOCATE = ['rev-parse', '--show-toplevel', '--show-prefix', '--absolute-git-dir'];
const ELSEWHERE = {GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_COMMON_DIR: undefined};

interface Extras {
  readonly input?: string;
  /** Another index file than the repository's. */
  readonly index?: string;
  /** What to tell the user if git fails. */
  readonly wayOut?: string;
}

/** The repository that holds the root. Every command runs in its top folder. */
export class Git {
  /** The root, from the top folder. */
  readonly #prefix: string;
  readonly #gitDir: string;
  readonly #flag: string;
  #folder: string;
  #env: NodeJS.ProcessEnv;

  /** `flag` starts each message. */
  constructor(root: string, flag: string) {
    this.#flag = flag;
    this.#folder = root;
    // A hook in a worktree has GIT_DIR set, and git then takes whatever folder it runs in for the top one.
    this.#env = {...process.env, ...ELSEWHERE};
    let answer = this.ask(...LOCATE);
    const named = namedRepository(answer?.split('\n')[2]);
    if (named) this.#env = {...this.#env, ...named};
    if (named || answer === undefined) answer = this.read(...LOCATE);

    const [top = root, prefix = '', gitDir = ''] = answer.split('\n');
    this.#folder = top;
    this.#prefix = prefix;
    this.#gitDir = gitDir;
    this.#env.GIT_INDEX_FILE = indexOfHook(top, gitDir);
  }

  get top(): string {
    return this.#folder;
  }

  /** The index that git has named to a hook. */
  get hookIndex(): string | undefined {
    return this.#env.GIT_INDEX_FILE;
  }

  /** Turns one of git's names into a path from the root. */
  readonly fromRoot = (name: string): string => path.posix.relative(`/${this.#prefix}`, `/${name}`);

  /** The commits that are being merged in. A pre-merge-commit hook has them only in its environment. */
  mergeHeads(): string[] {
    const file = path.join(this.#gitDir, 'MERGE_HEAD');
    if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8').split(/\s+/).filter(Boolean);
    const named = Object.keys(process.env).flatMap(name => /^GITHEAD_([\da-f]{40,64})$/i.exec(name)?.[1] ?? []);
    const isMerged = (commit: string) => this.ask('merge-base', '--is-ancestor', commit, 'HEAD') !== undefined;
    return named.filter(commit => this.commitOf(commit) !== undefined && !isMerged(commit));
  }

  /** Takes absolute paths. git ignores no tracked file, and stops answering at a path that is not its own. */
  ignoredAmong(files: readonly string[]): string[] {
    const input = files.map(file => `${file}\0`).join('');
    return this.#run(['check-ignore', '-z', '--stdin'], {input}).stdout.split('\0').filter(Boolean);
  }

  commitOf(ref: string): string | undefined {
    return ref.startsWith('-') ? undefined : this.ask('rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
  }

  read(...args: string[]): string {
    return this.readWith({}, args);
  }

  readWith(extras: Extras, args: readonly string[]): string {
    const {status, stdout, stderr} = this.#run(args, extras);
    if (status === 0) return stdout;
    const cause = causeOf(stderr).replace(/^fatal: /, '');
    const {wayOut = 'Without a repository, give a patch with --diff.'} = extras;
    throw this.failure(`git failed in ${this.#folder}: ${cause}. ${wayOut}`);
  }

  /** Gives nothing if git fails. */
  ask(...args: string[]): string | undefined {
    const {status, stdout} = this.#run(args);
    return status === 0 ? stdout.replace(/\n$/, '') : undefined;
  }

  failure(problem: string): LintpipeError {
    return new LintpipeError('usage', `${this.#flag}: ${problem}`);
  }

  #run(args: readonly string[], {input, index}: Extras = {}): {status: number | null; stdout: string; stderr: string} {
    const result = spawnSync('git', ['-C', this.#folder, ...args], {
      encoding: 'utf8',
      maxBuffer: Infinity,
      input,
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      env: index === undefined ? this.#env : {...this.#env, GIT_INDEX_FILE: index},
    });
    // git may end before it has read all of its input.
    if (!result.error || codeOf(result.error) === 'EPIPE') return result;
    const cause = codeOf(result.error) === 'ENOENT' ? 'it is not on PATH' : causeOf(result.error);
    throw this.failure(`cannot run git: ${cause}. Install it, or give a patch with --diff.`);
  }
}

/** The environment's repository, if the root has none of its own or the environment names another with its files. */
function namedRepository(found: string | undefined): NodeJS.ProcessEnv | undefined {
  const {GIT_DIR: given, GIT_WORK_TREE: workTree} = process.env;
  if (!given || !fs.existsSync(given)) return undefined;
  const isOther = found === undefined || (workTree !== undefined && !isSamePlace(given, found));
  return isOther ? {GIT_DIR: path.resolve(given), GIT_WORK_TREE: path.resolve(workTree ?? '.')} : undefined;
}

/** `git commit -a` and `git commit <file>` show their hooks the commit in an index of its own. */
function indexOfHook(top: string, gitDir: string): string | undefined {
  const {GIT_INDEX_FILE: given} = process.env;
  const file = given && [top, '.'].map(folder => path.resolve(folder, given)).find(place => fs.existsSync(place));
  if (!file) return undefined;
  const folder = path.dirname(file);
  // The hook may be that of the repository around this one.
  return fs.existsSync(path.join(folder, 'HEAD')) && !isSamePlace(folder, gitDir) ? undefined : file;
}

function isSamePlace(a: string, b: string): boolean {
  return realPath(path.resolve(a)) === realPath(path.resolve(b));
}
