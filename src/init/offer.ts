import path from 'node:path';
import type {Settings} from '../config/settings.js';
import {LintpipeError} from '../model/errors.js';
import type {Screen} from '../process/screen.js';
import {toJson} from './config.js';
import {proposedLinters} from './init.js';

const EXAMPLE = {eslint: 'eslint -f json .'};

/** For `--run` with no linters: prints those that `--init` would write, and gives the failure that points to them. */
export function offerConfig({config, cwd = '.'}: Settings, {err}: Screen): LintpipeError {
  const found = proposedLinters(path.resolve(cwd));
  const json = toJson({linters: found ?? EXAMPLE}, '  ');
  const isJson = typeof config === 'string' && !/\.[cm]?[jt]s$/.test(config);
  for (const line of (isJson ? json : `export default ${json};`).split('\n')) err(line);

  const what = found
    ? 'The lines above run those of this project'
    : 'lintpipe found none installed, so the lines above are an example';
  const save = `${found ? 'write them with lintpipe --init, or ' : ''}save them as lintpipe.config.mjs`;
  const way = typeof config === 'string' ? `add their "linters" to ${config}` : save;
  return new LintpipeError('usage', `there are no "linters" in the config to run. ${what}: ${way}.`);
}
