import {REPORTERS} from '../../reporters/index.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import type {Reporter, ReporterHooks} from '../model/reporter.js';
import {suggest} from '../model/suggest.js';
import {loadModule, resolveModule} from '../workspace/load-module.js';
import {adaptEslintFormatter, type EslintFormatter} from './eslint-adapter.js';
import {adaptJshintReporter, type JshintReporter} from './jshint-adapter.js';

/** Tells the three kinds of plugin apart by their shape. */
export async function loadPlugin(choice: string | object): Promise<Reporter> {
  const plugin = typeof choice === 'string' ? await importPlugin(choice) : choice;
  const {create, reporter} = (plugin ?? {}) as Record<string, unknown>;
  if (typeof create === 'function') return isolate(plugin as Reporter);
  if (typeof reporter === 'function') return adaptJshintReporter(plugin as JshintReporter);
  if (typeof plugin === 'function') return adaptEslintFormatter(plugin as EslintFormatter);

  const shapes =
    '{create(context)}, a JSHint reporter {reporter(results, data, options)} or an ESLint formatter function';
  if (typeof choice !== 'string')
    throw new LintpipeError('output', `the reporter given in the options must be ${shapes}.`);
  throw new LintpipeError(
    'output',
    `${choice} is no reporter. It must export ${shapes}.${(await formatterHint(choice)) ?? ''}`,
  );
}

async function importPlugin(name: string): Promise<unknown> {
  const url = await resolveModule(name);
  if (url === undefined) {
    if (/^[.@]|[\\/]|\.[cm]?[jt]s$/.test(name))
      throw new LintpipeError(
        'output',
        `cannot find the reporter ${name} from ${process.cwd()}. Check the path, or install the package.`,
      );
    const hint = (await formatterHint(name)) ?? suggest(name, Object.keys(REPORTERS));
    throw new LintpipeError(
      'output',
      `there is no reporter "${name}", built in or installed.${hint} See lintpipe --list.`,
    );
  }
  try {
    return await loadModule(url);
  } catch (error) {
    throw toFailure(error, 'output', `cannot load the reporter ${name}`);
  }
}

/** ESLint's users are used to leaving the prefix out. */
async function formatterHint(name: string): Promise<string | undefined> {
  const full = `eslint-formatter-${name}`;
  return (await resolveModule(full)) === undefined ? undefined : ` Did you mean "${full}"?`;
}

/**
 * Hands the plugin copies, so that one that sorts or edits in place changes neither the other reports nor the verdict.
 */
function isolate(plugin: Reporter): Reporter {
  return {
    document: plugin.document,
    usesSource: plugin.usesSource,
    async create(context) {
      const publicFields = Object.entries(context).filter(
        ([name]) => !['tools', 'commandOf', 'hasLinters'].includes(name),
      );
      const hooks =
        ((await plugin.create(Object.fromEntries(publicFields) as typeof context)) as ReporterHooks | undefined) ?? {};
      return {
        start: hooks.start && (() => hooks.start?.()),
        file:
          hooks.file &&
          (({file, issues, source}) =>
            hooks.file?.({
              file,
              issues: issues.map(issue =>
                (issue.fix ?? issue.related ?? issue.ruleInfo) ? structuredClone(issue) : {...issue},
              ),
              ...(source !== undefined && {source}),
            })),
        end: hooks.end && (summary => hooks.end?.(structuredClone(summary))),
      };
    },
  };
}
