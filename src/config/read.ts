import {accessSync} from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {types} from 'node:util';
import {LintpipeError, toFailure} from '../model/errors.js';
import {loadModule} from '../workspace/load-module.js';
import {readText} from '../workspace/read-text.js';

/** What a config file holds or exports, unchecked. */
export async function readConfig(file: string): Promise<unknown> {
  try {
    accessSync(file);
    if (/\.[cm]?[jt]s$/.test(file)) return await importConfig(file);
    const value = await parseJson(readText(file), file);
    if (path.basename(file) !== 'package.json') return value;
    const config = (value as {lintpipe?: unknown} | null)?.lintpipe;
    if (config === undefined)
      throw new LintpipeError('usage', `${file} has no "lintpipe" key. Add one, or name another config file.`);
    return config;
  } catch (error) {
    throw toFailure(error, 'usage', `cannot load the config ${file}`);
  }
}

async function importConfig(file: string): Promise<unknown> {
  const config = await loadModule(pathToFileURL(file).href);
  if (types.isModuleNamespaceObject(config) && Object.keys(config as object).length === 0)
    throw new Error('it exports nothing. Add "export default".');
  return config;
}

async function parseJson(text: string, file: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    // Only a file with comments or a mistake pays for loading the parser.
  }
  const {parse, printParseErrorCode} = await import('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  const value: unknown = parse(text, errors, {allowTrailingComma: true, allowEmptyContent: true});
  const [first] = errors;
  if (!first) return value ?? {};
  const lines = text.slice(0, first.offset).split('\n');
  const cause = printParseErrorCode(first.error)
    .replaceAll(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new LintpipeError(
    'usage',
    `${file} is not valid JSON: ${cause} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
  );
}
