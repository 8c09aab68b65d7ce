import {loadParser} from '../../config/load-parser.js';
import {LintpipeError} from '../../model/errors.js';
import type {Format} from '../../model/format.js';
import type {Options} from '../../model/options.js';
import type {Parser} from '../../model/parser.js';
import {suggest} from '../../model/suggest.js';
import {patternParser} from '../../parsers/pattern.js';
import {formatNames, formatsNamed, isCommonDocument} from '../../tools/lookup/formats.js';
import type {Registry} from '../../tools/lookup/registry.js';
import type {CodePage} from '../lines/decoder.js';
import {type VerbatimFinder, verbatimFinder} from './verbatim.js';

/** What the user's options say of the input. */
export interface FormatChoice {
  /** The user's own formats, which are asked first: `--pattern`, a parser plugin, then those of the user's tools. */
  readonly own: readonly Format[];
  /** The built-in formats that `--from` stands for. Without it, all are detected. */
  readonly named: readonly Format[] | undefined;
  /** Finds the user's lines that start with what looks like a prefix. Undefined if the user has described none. */
  readonly verbatimPart: VerbatimFinder | undefined;
  /** Whether one of the user's tools declares a line to be a crash, so that no format may read it as a finding. */
  readonly isCrash: ((text: string) => boolean) | undefined;
  /** All of them are documents, of which even a clean run prints one. */
  readonly promisesDocument: boolean;
  /** Makes a decoder for the encoding that the user has named. */
  readonly codePage: (() => CodePage) | undefined;
}

export async function selectFormats({from, pattern, encoding}: Options, tools: Registry): Promise<FormatChoice> {
  const chosen = typeof from === 'string' ? formatsNamed(from, tools) : [];
  const ofTools = tools.ownFormats.filter(format => from === undefined || chosen.includes(format));
  const named = chosen.filter(format => !ofTools.includes(format));
  const plugins = [
    ...(pattern === undefined ? [] : [patternParser(pattern)]),
    ...(from === undefined || chosen.length > 0 ? [] : [await loadPlugin(from, tools)]),
  ].map(parser => ({name: 'plugin', description: '', parser}));

  // A clean run in JSON Lines is empty, and one in a format of the user's may be.
  const mayBeEmpty = named.length === 0 || plugins.length > 0 || (typeof from === 'string' && from.endsWith('jsonl'));
  const areDocuments = chosen.every(({parser: {kind}}) => kind === 'json' || kind === 'xml');
  return {
    own: [...plugins, ...ofTools],
    named: from === undefined ? undefined : named,
    verbatimPart: verbatimFinder(plugins, ofTools, tools.defined),
    isCrash: crashTest(tools),
    promisesDocument: !mayBeEmpty && (areDocuments || isCommonDocument(from, tools)),
    codePage: encoding === undefined ? undefined : (await import('../lines/code-page.js')).codePage(encoding),
  };
}

async function loadPlugin(from: string | Parser, tools: Registry): Promise<Parser> {
  const name = typeof from === 'string' ? from : 'in the options';
  const parser = await loadParser(from, `the parser ${name}`);
  if (parser) return parser;
  const hint = suggest(name, formatNames(tools));
  throw new LintpipeError('usage', `there is no input format or parser module "${name}".${hint} See lintpipe --list.`);
}

function crashTest(tools: Registry): FormatChoice['isCrash'] {
  const patterns = tools.defined.flatMap(({lines}) => lines.crash);
  return patterns.length === 0 ? undefined : text => patterns.some(pattern => pattern.test(text.trim()));
}
