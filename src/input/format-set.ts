import {LintpipeError, toFailure} from '../model/errors.js';
import type {BlockParser, Format} from '../model/format.js';
import type {Options} from '../model/options.js';
import type {JsonParser, Parser, TextParser, XmlParser} from '../model/parser.js';
import {suggest} from '../model/suggest.js';
import type {Tool} from '../model/tool.js';
import {patternParser} from '../parsers/pattern.js';
import {formatNames, FORMATS, formatsNamed, isCommonDocument} from '../tools/lookup/formats.js';
import type {CodePage} from './decoder.js';

/** The formats that one run reads. */
export interface FormatSet {
  readonly blocks: readonly Format<BlockParser>[];
  readonly text: readonly Format<TextParser>[];
  readonly json: readonly Format<JsonParser>[];
  readonly xml: readonly Format<XmlParser>[];
  /** False when one format was named, and its parser is to take every row that it can. */
  readonly detects: boolean;
  /** The user's own line format. It sees a line before any prefix is taken off, since it may describe the prefix. */
  readonly verbatim: TextParser | undefined;
  /** All of them are documents, of which even a clean run prints one. */
  readonly promisesDocument: boolean;
  /** Makes a decoder for the encoding that the user has named. */
  readonly codePage: (() => CodePage) | undefined;
}

export async function selectFormats({from, pattern, encoding}: Options): Promise<FormatSet> {
  const named = typeof from === 'string' ? formatsNamed(from) : [];
  const parsers = [
    ...pattern === undefined ? [] : [patternParser(pattern)],
    ...from === undefined || named.length > 0 ? [] : [await loadParser(from)],
  ];
  const own = parsers.map(parser => ({name: 'plugin', description: '', parser}));
  const all = [...own, ...from === undefined ? FORMATS : named];
  const ofKind = <Kind extends Format['parser']>(kind: Kind['kind']) => all.filter(({parser}) => parser.kind === kind) as Format<Kind>[];
  // A clean run in JSON Lines is empty, and a plugin's format may be.
  const mayBeEmpty = own.length > 0 || (typeof from === 'string' && from.endsWith('jsonl'));
  return {
    blocks: ofKind<BlockParser>('block'),
    text: ofKind<TextParser>('text'),
    json: ofKind<JsonParser>('json'),
    xml: ofKind<XmlParser>('xml'),
    detects: from === undefined,
    verbatim: parsers.find(parser => parser.kind === 'text'),
    promisesDocument: !mayBeEmpty && (isCommonDocument(from) || all.every(({parser: {kind}}) => kind === 'json' || kind === 'xml')),
    codePage: encoding === undefined ? undefined : (await import('./code-page.js')).codePage(encoding),
  };
}

/** Leaves out what can only be read where its tool is named, unless that is the tool that runs. */
export function formatsFor(formats: FormatSet, command: Tool | undefined): FormatSet {
  const fits = (format: Format) => !format.onlyNamed || !formats.detects || command?.formats?.includes(format);
  const {blocks, text, json, xml} = formats;
  return {...formats, blocks: blocks.filter(fits), text: text.filter(fits), json: json.filter(fits), xml: xml.filter(fits)};
}

async function loadParser(from: string | Parser): Promise<Parser> {
  const label = typeof from === 'string' ? `the parser ${from}` : 'the parser in the options';
  const parser = typeof from === 'string' ? await importParser(from, label) : from;
  if (isParser(parser)) return parser;
  const shapes = '{kind: \'text\', parse}, {kind: \'json\', create} or {kind: \'xml\', roots, element}';
  throw new LintpipeError('usage', `${label} is no parser. It must export ${shapes}.`);
}

async function importParser(name: string, label: string): Promise<unknown> {
  const {loadModule, resolveModule} = await import('../workspace/load-module.js');
  const url = await resolveModule(name);
  if (url === undefined) {
    const hint = suggest(name, formatNames());
    throw new LintpipeError('usage', `there is no input format or parser module "${name}".${hint} See lintpipe --list.`);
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
