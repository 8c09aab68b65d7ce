import {loadBuiltIn} from '../../reporters/index.js';
import type {BuiltInReporter} from '../model/reporter.js';

/** A built-in reporter by its name, or else a plugin: a path, a package, or what such a module would export. */
export async function loadReporter(choice: string | object): Promise<BuiltInReporter> {
  const builtIn = typeof choice === 'string' ? await loadBuiltIn(choice) : undefined;
  return builtIn ?? (await import('./plugin.js')).loadPlugin(choice);
}
