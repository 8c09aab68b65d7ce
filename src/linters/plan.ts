import path from 'node:path';
import {type CheckedLinter, checkLinters, splitCommand} from '../config/linters.js';
import {Place} from '../config/place.js';
import type {Settings} from '../config/settings.js';
import {type FormatChoice, selectFormats} from '../input/detect/format-choice.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import type {RunSource} from '../model/run-info.js';
import {suggest} from '../model/suggest.js';
import type {Registry} from '../tools/lookup/registry.js';
import {foldersOf} from '../workspace/folder-globs.js';

/** What `--run` and `--linter` ask for. */
export interface Choice {
  readonly run: boolean;
  readonly linter: readonly string[];
}

export interface PlannedLinter {
  readonly name: string;
  /** The run's settings, with those of its entry. */
  readonly settings: Settings;
  readonly formats: FormatChoice;
  /** One for each folder. */
  readonly sources: readonly (RunSource & Required<Pick<RunSource, 'command' | 'cwd' | 'label'>>)[];
  /** The way out if its program is not found. */
  readonly hint: () => string;
}

/** The linters to start, in the order of their reports. All that can be refused is, before any of them starts. */
export async function planLinters(
  settings: Settings,
  tools: Registry,
  {run, linter: given}: Choice,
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
  return plan;
}

async function planLinter(
  name: string,
  entry: CheckedLinter,
  shared: Settings,
  tools: Registry,
  linter?: string,
): Promise<PlannedLinter> {
  const {
    command,
    from = shared.from,
    pattern = shared.pattern,
    assumeComplete = shared.assumeComplete,
    findingsExit,
  } = entry;
  const settings = {...shared, from, pattern, assumeComplete, findingsExit};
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
      settings,
      formats: await selectFormats(settings, tools),
      sources: folders.map(folder => ({command, linter, cwd: folder, label: labelOf(folder)})),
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
