import {LintpipeError, toFailure} from '../../model/errors.js';
import type {Format} from '../../model/format.js';
import type {Options} from '../../model/options.js';
import type {Parser} from '../../model/parser.js';
import {suggest} from '../../model/suggest.js';
import {patternParser} from '../../parsers/pattern.js';
import {formatNames, formatsNamed, isCommonDocument} from '../../tools/lookup/formats.js';
import type {Registry} from '../../tools/lookup/registry.js';
import type {CodePage} from '../lines/decoder.js';

/** What the user's options say of the input. */
export interface FormatChoice {
  /** The user's own parsers. */
  readonly own: readonly Format<Parser>[];
  /** The formats that `--from` stands for. Without it, all are detected. */
  readonly named: readonly Format[] | undefined;
  /** All of them are documents, of which even a clean run prints one. */
  readonly promisesDocument: boolean;
  /** Makes a decoder for the encoding that the user has named. */
  readonly codePage: (() => CodePage) | undefined;
}

export async function selectFormats({from, pattern, encoding}: Options, tools: Registry): Promise<FormatChoice> {
  const named = typeof from === 'string' ? formatsNamed(from, tools) : [];
  const parsers = [
    ...(pattern === undefined ? [] : [patternParser(pattern)]),
    ...(from === undefined || named.length > 0 ? [] : [await loadParser(from, tools)]),
  ];
  // A clean run in JSON Lines is empty, and a plugin's format may be.
  const mayBeEmpty = from === undefined || parsers.length > 0 || (typeof from === 'string' && from.endsWith('jsonl'));
  const areDocuments = named.every(({parser: {kind}}) => kind === 'json' || kind === 'xml');
  return {
    own: parsers.map(parser => ({name: 'plugin', description: '', parser})),
    named: from === undefined ? undefined : named,
    promisesDocument: !mayBeEmpty && (areDocuments || isCommonDocument(from, tools)),
    codePage: encoding === undefined ? undefined : (await import('../lines/code-page.js')).codePage(encoding),
  };
}

async function loadParser(from: string | Parser, tools: Registry): Promise<Parser> {
  const label = typeof from === 'string' ? `the parser ${from}` : 'the parser in the options';
  const parser = typeof from === 'string' ? await importParser(from, label, tools) : from;
  if (isParser(parser)) return parser;
  const shapes = "{kind: 'text', parse}, {kind: 'json', create} or {kind: 'xml', roots, element}";
  throw new LintpipeError('usage', `${label} is no parser. It must export ${shapes}.`);
}

async function importParser(name: string, label: string, tools: Registry): Promise<unknown> {
  const {loadModule, resolveModule} = await import('../../workspace/load-module.js');
  const url = await resolveModule(name);
  if (url === undefined) {
    const hint = suggest(name, formatNames(tools));
    throw new LintpipeError(
      'usage',
      `there is no input format or parser module "${name}".${hint} See lintpipe --list.`,
    );
  }
  return loadModule(url).catch((error: unknown) => {
    throw toFailure(error, 'usage', `cannot load ${label}`);
  });
}

function isParser(value: unknown): value is Parser {
  const {kind, parse, create, roots, element} = (value ?? {}) as Record<string, unknown>;
  if (kind === 'xml') return Array.isArray(roots) && typeof element === 'function';
  return typeof (kind === 'json' ? create : kind === 'text' && parse) === 'function';
}
