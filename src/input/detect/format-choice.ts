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
import {splitPrefix} from '../tasks/prefix.js';

type LineTest = (text: string) => boolean;

/** What the user's options say of the input. */
export interface FormatChoice {
  /** The user's own formats, which are asked first: `--pattern`, a parser plugin, then those of the user's tools. */
  readonly own: readonly Format[];
  /** The built-in formats that `--from` stands for. Without it, all are detected. */
  readonly named: readonly Format[] | undefined;
  /** Whether a line is a row of the user's as it stands, so that no prefix may be taken off it. */
  readonly isVerbatim: LineTest | undefined;
  /** Whether one of the user's tools declares a line to be a crash, so that no format may read it as a finding. */
  readonly isCrash: LineTest | undefined;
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
    isVerbatim: verbatimTest(rowTest(plugins), rowTest(ofTools)),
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

/** Whether one of these formats reads a line as a row. Undefined if none of them reads rows. */
function rowTest(formats: readonly Format[]): LineTest | undefined {
  const parsers = formats.flatMap(({parser}) => (parser.kind === 'text' ? parser : []));
  if (parsers.length === 0) return undefined;
  return text => parsers.some(parser => Boolean(parser.parse(text)));
}

/** `--pattern` and a plugin see every line whole. A tool's row keeps what looks like a label only if it needs it. */
function verbatimTest(isPluginRow: LineTest | undefined, isToolRow: LineTest | undefined): LineTest | undefined {
  if (!isToolRow) return isPluginRow;
  return line => {
    if (isPluginRow?.(line)) return true;
    const {text, possible, withLevel} = splitPrefix(line, () => false);
    const shorter = [withLevel?.text, text, possible?.text].flatMap(rest => (rest === line ? [] : (rest ?? [])));
    return shorter.length > 0 && isToolRow(line) && !shorter.some(isToolRow);
  };
}

function crashTest(tools: Registry): LineTest | undefined {
  const patterns = tools.defined.flatMap(({lines}) => lines.crash);
  return patterns.length === 0 ? undefined : text => patterns.some(pattern => pattern.test(text.trim()));
}
