import {fstatSync, statSync} from 'node:fs';
import path from 'node:path';
import type {Settings} from '../config/settings.js';
import {LintpipeError} from '../model/errors.js';
import {toList} from '../model/options.js';
import {realPath} from '../workspace/paths.js';

export interface PlannedOutput {
  readonly name: string;
  readonly reporter: string | object;
  /** Absent for stdout, or for the stream's readable side. */
  readonly file: string | undefined;
}

/** Pairs each reporter with its destination, and refuses two on one destination or one that would replace an input. */
export function planOutputs(options: Settings, inputs: readonly string[]): PlannedOutput[] {
  const choices = toList(options.reporter);
  const plan = (choices.length > 0 ? choices : ['stylish']).map(choice => parseChoice(choice, options.outputFile));
  if (options.outputFile !== undefined && !plan.some(({file}) => file === fileOrStdout(options.outputFile))) {
    throw new LintpipeError(
      'usage',
      `no reporter is left to write ${options.outputFile}: each has a file of its own. ` +
        'Remove --output-file or one "=<file>".',
    );
  }

  const read = new Map(
    [...inputs, options.baseline, options.diff, options.config, ...options.ignoreFiles.map(({file}) => file)]
      .filter(file => typeof file === 'string')
      .map(file => [identify(file), file === '/dev/stdin' ? 'the file on stdin' : file]),
  );
  const written = new Map<string, string>();
  for (const {name, file} of plan) {
    if (file === '/dev/null') continue;
    const identity = file === undefined ? identifyStdout() : identify(file);
    const other = written.get(identity);
    if (other !== undefined) {
      throw new LintpipeError(
        'usage',
        `the reporters ${other} and ${name} both write to ${file ?? 'stdout'}. ` +
          `Give each its own file, as in --reporter ${name}=<file>.`,
      );
    }
    if (read.has(identity)) {
      throw new LintpipeError(
        'usage',
        `${file ?? read.get(identity)} is both an input and the output of the reporter ${name}. ` +
          'Write the report to another file.',
      );
    }
    written.set(identity, name);
  }
  refuseNesting(plan.flatMap(({file}) => file ?? []));
  return plan;
}

/** Left to the end, this would fail after some of the reports have been replaced. */
function refuseNesting(files: readonly string[]): void {
  for (const file of files) {
    const inner = files.find(other => path.resolve(other).startsWith(path.resolve(file) + path.sep));
    if (inner !== undefined)
      throw new LintpipeError(
        'usage',
        `${file} cannot be both a report and the folder of ${inner}. Rename one of them.`,
      );
  }
}

function parseChoice(choice: string | object, outputFile: string | undefined): PlannedOutput {
  if (typeof choice !== 'string')
    return {name: 'given in the options', reporter: choice, file: fileOrStdout(outputFile)};
  const at = choice.indexOf('=');
  if (at === 0 || at === choice.length - 1)
    throw new LintpipeError('usage', `--reporter takes <name> or <name>=<file>, not "${choice}".`);
  const name = at === -1 ? choice : choice.slice(0, at);
  return {name, reporter: name, file: fileOrStdout(at === -1 ? outputFile : choice.slice(at + 1))};
}

function fileOrStdout(file: string | undefined): string | undefined {
  return file === '-' || file === '/dev/stdout' || file === '/dev/fd/1' ? undefined : file;
}

/** The same for every name of one file: relative, absolute or through a link. */
function identify(file: string): string {
  try {
    const stats = statSync(file, {bigint: true});
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : path.resolve(file);
  } catch {
    return realPath(path.resolve(file));
  }
}

/** The shell may have pointed stdout at a file that is also named as an input or a report. */
function identifyStdout(): string {
  try {
    const stats = fstatSync(1, {bigint: true});
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : 'stdout';
  } catch {
    return 'stdout';
  }
}
