import path from 'node:path';
import {checkOptions} from '../model/check-options.js';
import {LintpipeError} from '../model/errors.js';
import type {Options} from '../model/options.js';
import {checkFilters} from './check-filters.js';
import {findConfig, findIgnoreFile, findStrayFiles} from './discover.js';
import {mergeLayers, toLayer} from './layers.js';
import {ownLine} from './own-line.js';
import {Place} from './place.js';
import type {Entry, IgnoreFile, Layer} from './types.js';
import {optionNotices} from './unknown-options.js';

/** What one run goes by. The filters of the config and of the flags are in `entries` and `ignoreFiles`. */
export interface Settings extends Omit<Options, 'format' | 'exclude' | 'excludePath' | 'rule' | 'baseline'> {
  readonly baseline?: string;
  /** The config's baseline, where `--no-baseline` has set it aside. */
  readonly unusedBaseline?: string;
  readonly entries: readonly Entry[];
  readonly ignoreFiles: readonly IgnoreFile[];
  /** The command after `--`. */
  readonly command?: readonly string[];
  /** For one of several linters: the exit statuses that its entry says mean findings. */
  readonly findingsExit?: readonly number[];
}

export interface LoadConfigOptions {
  /** Where the search starts. By default, the working directory. */
  readonly cwd?: string;
  /** A file to read instead of searching, or `false` for none. */
  readonly config?: string | false;
}

interface Search {
  /** Whether to read a file that the options do not name. */
  readonly discover: boolean;
  /** By default, the working directory. */
  readonly start?: string;
  /** Takes a line on each option and each file that is named almost right. */
  readonly stderr?: (line: string) => void;
}

/** Defaults, then `extends`, then the config file, then `options`. */
export async function resolveSettings(options: Options, search: Search): Promise<Settings> {
  const cwd = process.cwd();
  const {config, ignoreFile} = locate(options.config, cwd, search);
  await tellSlips(options, config, search);
  if (options.tools) (await import('./check-tools.js')).checkTools(options.tools, new Place('the options', 'tools'));
  const ofConfig = await configLayers(config, options);
  const {
    options: merged,
    entries,
    ignoreFiles,
  } = mergeLayers([
    ...ofConfig,
    toLayer({config, excludePath: ignoreFile}, cwd, ''),
    toLayer({...options, config}, cwd, '--rule'),
  ]);
  const chosen = withBaselineChosen(merged, options, mergeLayers(ofConfig).options);
  checkFilters(chosen);
  // Config files add to each other's linters, but a program that gives its own means those alone.
  return {...chosen, ...(options.linters && {linters: options.linters}), entries, ignoreFiles};
}

/** `baseline: false` sets the config's baseline aside, and with it the config's `failOnFixed`. */
function withBaselineChosen(
  merged: Options,
  given: Options,
  ofConfig: Options,
): Omit<Settings, 'entries' | 'ignoreFiles'> {
  const {baseline, ...rest} = merged;
  if (baseline !== false) return merged as Options & {baseline?: string};
  if (merged.updateBaseline || merged.pruneBaseline || given.failOnFixed) {
    const problem =
      '--no-baseline sets the baseline aside, so it cannot be updated, pruned or checked for fixed issues.';
    throw new LintpipeError('usage', `${problem} Run the two separately.`);
  }
  return {...rest, failOnFixed: undefined, unusedBaseline: ofConfig.baseline || undefined};
}

/**
 * Finds and checks the configuration as the command does, and gives options that make the library go by it:
 * the run-wide settings, the file as `config` (`false` if there is none), and a `.lintpipeignore` as `excludePath`.
 */
export async function loadConfig(
  options: LoadConfigOptions = {},
): Promise<Options & {readonly config: string | false}> {
  const given: unknown = options;
  if (typeof given !== 'object' || given === null)
    throw new LintpipeError(
      'usage',
      'loadConfig() takes an object: {cwd} to search from a folder, or {config} to read a file.',
    );
  checkOptions(options);
  const cwd = path.resolve(options.cwd ?? '.');
  const search = {discover: true, start: cwd, stderr: (line: string) => process.stderr.write(`${line}\n`)};
  const {config: found, ignoreFile} = locate(options.config, cwd, search);
  await tellSlips(options, found, search);
  const config = found ?? false;
  return {
    ...mergeLayers(await configLayers(config, {cwd})).options,
    config,
    ...(ignoreFile !== undefined && {excludePath: ignoreFile}),
  };
}

function locate(
  config: Options['config'],
  cwd: string,
  {discover, start = cwd}: Search,
): {config: Options['config']; ignoreFile?: string} {
  const named = typeof config === 'string' ? path.resolve(cwd, config) : config;
  return discover && config !== false
    ? {config: named ?? findConfig(start), ignoreFile: findIgnoreFile(start)}
    : {config: named};
}

async function tellSlips(
  options: Options,
  config: Options['config'],
  {discover, start = '.', stderr}: Search,
): Promise<void> {
  const hasSearched = discover && options.config === undefined && config !== false;
  const strays = hasSearched ? findStrayFiles(path.resolve(start), config) : [];
  const notices = [
    ...(await optionNotices(options)),
    ...(hasSearched && strays.length > 0 ? (await import('./stray-files.js')).strayNotices(strays, config) : []),
  ];
  for (const notice of notices) stderr?.(ownLine(notice));
}

async function configLayers(config: Options['config'], {cwd, root, tools}: Options): Promise<Layer[]> {
  return typeof config === 'string' ? (await import('./load.js')).loadLayers(config, {cwd, root, tools}) : [];
}
