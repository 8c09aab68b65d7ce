import path from 'node:path';
import {type CheckedLinter, checkLinters, FILES_WORD, splitCommand} from '../config/linters.js';
import {Place} from '../config/place.js';
import type {Settings} from '../config/settings.js';
import {type FormatChoice, selectFormats} from '../input/detect/format-choice.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import {suggest} from '../model/suggest.js';
import type {Registry} from '../tools/lookup/registry.js';
import {foldersOf} from '../workspace/folder-globs.js';

/** What `--run` and `--linter` ask for. */
export interface Choice {
  readonly run: boolean;
  readonly linter: readonly string[];
  /** The names of files and folders that follow them. */
  readonly files?: readonly string[];
}

/** Where a linter runs. */
export interface Folder {
  /** Absolute. */
  readonly cwd: string;
  /** What messages call the linter there. */
  readonly label: string;
}

export interface PlannedLinter {
  readonly name: string;
  /** Its name in the config. A command after `--linter` has none. */
  readonly configName: string | undefined;
  readonly entry: CheckedLinter;
  /** The run's settings, with those of its entry. */
  readonly settings: Settings;
  readonly formats: FormatChoice;
  readonly folders: readonly Folder[];
  /** The way out if its program is not found. */
  readonly hint: () => string;
}

/** The linters to start, in the order of their reports. A fault in any entry is refused before the first starts. */
export async function planLinters(
  settings: Settings,
  tools: Registry,
  {run, linter: given, files: [named] = []}: Choice,
): Promise<PlannedLinter[]> {
  const entries = checkLinters(settings.linters ?? {}, new Place('the options', 'linters'));
  const names = Object.keys(entries);
  const picksSome = given.some(word => names.includes(word));
  const chosen = Object.entries(entries).filter(([name]) => (picksSome ? given.includes(name) : run));
  const commands = [...new Set(given)].filter(word => !names.includes(word));

  const plan: PlannedLinter[] = [];
  for (const [name, entry] of chosen) plan.push(await planLinter(name, entry, settings, tools, name));
  for (const text of commands) {
    const command = splitCommand(text, problem => new LintpipeError('usage', `--linter ${problem}`));
    const planned = await planLinter(text.trim(), {command}, settings, tools);
    const mayBeName = command.length === 1 && names.length > 0;
    const hint = () => `Nor is it a linter of the config.${suggest(text, names) || ` Those are ${names.join(', ')}.`}`;
    plan.push(mayBeName ? {...planned, hint} : planned);
  }

  const usesFiles = plan.some(({entry}) => entry.files !== undefined || entry.command.includes(FILES_WORD));
  if (named !== undefined && commands.length > 0 && !usesFiles) {
    const way = `Put the whole command in quotes, or write ${FILES_WORD} in it.`;
    throw new LintpipeError('usage', `--linter "${commands[0]}" takes no files, and "${named}" would be one. ${way}`);
  }
  return plan;
}

async function planLinter(
  name: string,
  entry: CheckedLinter,
  shared: Settings,
  tools: Registry,
  configName?: string,
): Promise<PlannedLinter> {
  const {
    from = shared.from,
    pattern = shared.pattern,
    assumeComplete = shared.assumeComplete,
    diffScope = shared.diffScope,
    timeout = shared.timeout,
    findingsExit,
  } = entry;
  const settings = {...shared, from, pattern, assumeComplete, diffScope, timeout, findingsExit};
  const base = path.resolve(shared.cwd ?? '.');
  const globs = typeof entry.cwd === 'string' ? [path.resolve(base, entry.cwd)] : (entry.cwd ?? [base]);
  const cwd = globs.join(', ');
  try {
    const folders = matchFolders(globs, base);
    if (folders.length === 0)
      throw new LintpipeError('usage', `there is no folder ${cwd} to run it in. Correct its "cwd".`);
    const labelOf = (folder: string) => (folder === cwd ? name : `${name} (${shown(folder)})`);
    return {
      name,
      configName,
      entry,
      settings,
      formats: await selectFormats(settings, tools),
      folders: folders.map(folder => ({cwd: folder, label: labelOf(folder)})),
      hint: () => 'Install it, or correct the command.',
    };
  } catch (error) {
    const {message} = toFailure(error, 'usage', `cannot look for the folders ${cwd}`);
    throw new LintpipeError('usage', `${name}: ${message}`, {cause: error});
  }
}

/** In the order of the globs. One that starts with `!` takes its folders out, wherever it stands. */
function matchFolders(globs: readonly string[], base: string): string[] {
  const expand = (glob: string) => foldersOf(path.resolve(base, glob));
  const leftOut = new Set(globs.filter(glob => glob.startsWith('!')).flatMap(glob => expand(glob.slice(1))));
  const matched = new Set(globs.filter(glob => !glob.startsWith('!')).flatMap(expand));
  return [...matched].filter(folder => !leftOut.has(folder));
}

function shown(folder: string): string {
  return path.relative('.', folder).replaceAll(path.sep, '/') || '.';
}
