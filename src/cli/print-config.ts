import path from 'node:path';
import {loadRegistry} from '../config/load-tools.js';
import type {Settings} from '../config/settings.js';
import {compileIgnores} from '../policy/ignores.js';
import {compileRules} from '../policy/rules.js';
import {createWorkspace} from '../workspace/workspace.js';

const INTERNAL = new Set(['config', 'entries', 'ignoreFiles']);

/** What applies to one source file, as JSON. Of two rule settings that fit a rule, the later wins. */
export async function printConfig(settings: Settings, name: string): Promise<string> {
  const context = {settings, tools: await loadRegistry(settings), workspace: createWorkspace(settings)};
  const file = path.resolve(name);
  const rules = compileRules(context)(file);
  const inForce = rules.filter(
    ({id}, index) => !rules.slice(index + 1).some(later => later.id === id || later.fits(id)),
  );
  const description = {
    file: context.workspace.paths.relative(file),
    config: typeof settings.config === 'string' ? settings.config : null,
    ignored: (await compileIgnores(context))(file),
    rules: Object.fromEntries(inForce.map(({id, level}) => [id, level])),
    ...Object.fromEntries(
      Object.entries(settings)
        .filter(([key]) => !INTERNAL.has(key))
        .map(([key, value]) => [key, printable(value)]),
    ),
    tools: settings.tools?.map(tool => printableFields(tool, printable)),
    linters:
      settings.linters && printableFields(settings.linters, entry => printableFields(entry as object, printable)),
  };
  return `${JSON.stringify(description, undefined, 2)}\n`;
}

function printableFields(fields: object, print: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, print(value)]));
}

function printable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(printable);
  if (value instanceof RegExp) return value.source;
  return Object(value) === value ? '(defined in the config)' : value;
}
