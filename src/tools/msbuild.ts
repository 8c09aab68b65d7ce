import type {Format} from '../model/format.js';
import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {leading} from '../shapes/follow.js';
import {needing} from '../shapes/needs.js';
import {either, sequence} from '../shapes/regexp.js';
import {msbuildWorkLeft} from './builds/msbuild-projects.js';
import {stopsEarly} from './msbuild/csharp.js';

/**
 * `: error CS1002: `, perhaps with a category before it, as in `fatal error` and `Command line warning`.
 * `dotnet format` has some codes that are words.
 */
const LABEL = sequence(
  /: (?:(fatal|command line|[\w ]{1,30} analysis) )?/i,
  /(error|warning|info|note|message)(?: ([A-Za-z]{1,20}\d{1,6}|WHITESPACE|IMPORTS|ENDOFLINE|FINALNEWLINE|CHARSET))? ?:(?: |$)/,
);
/** `(1)`, `(1-2)`, `(1,2)`, `(1,2-3)` or `(1,2,3,4)`. mcs adds `+` to a column that it is not sure of. */
const POSITION = /\((\d+)(?:-(\d+)|,(\d+)\+?(?:-(\d+)|,(\d+),(\d+))?)?\)$/;
const SYMBOL = / \(Location of the symbol /;
const PROJECT = /^(.*\.(?:(\w*)proj|slnx?|targets|props|msbuild))(?:::.*)?$/;
const PROGRAM = /^[^\\/.]*$|^(?:cl|link|csc|vbc|fsc|lib|rc|mt)\.exe$/i;
/** Their compilers run in the project's folder. For any other task, a relative path may start anywhere. */
const OWN_SOURCES: Readonly<Record<string, RegExp>> = {
  cs: /\.cs$/i,
  vb: /\.vb$/i,
  fs: /\.fsi?$/i,
  vcx: /\.(?:[ch](?:c|pp|xx)?|inl)$/i,
};
/** A bad option, or a file that is not there. */
const USAGE = /^(?:MSB1\d{3}|CS20(?:0[15-8]|11)|D8\d{3})$/;

const parser = needing({pattern: either(LABEL, SYMBOL)}, {kind: 'text', parse, follow});

/** MSBuild's own layout, which all of Microsoft's compilers print. */
export const buildRows: Format = {
  name: 'msbuild',
  description: 'MSBuild, dotnet build, MSVC and mcs',
  parser,
  rank: 'wide',
  also: ['visualstudio'],
  anonymous: true,
  hasNotes: true,
  recapped: true,
};

/** For every tool that prints these rows: after any of them, the compiler does not get to see all the code. */
export const BUILD_STOPPED: Tool['stopped'] = [
  ({severity, rule = ''}) =>
    severity === 'error' && /^(?:NU1\d{3}|NETSDK\d{4}|MSB\d{4}|CS0006|CS2001|C1003)$/.test(rule),
];

export const SYNTAX_ERRORS: Tool['syntaxErrors'] = [
  {rule: /^(?:CS10(?:0[1-3]|2[26])|CS15(?:1[349]|25)|C2059|C2143|C2146)$/},
];

/** Under `/WX`, MSVC prints this error once in a file, and its warnings stay warnings. */
export const FAILED_ON_WARNINGS: Tool['limitErrors'] = [{rule: /^C2220$/}];

const OUTCOME = /Build (?:succeeded|FAILED)\.$/;

export default {
  name: 'msbuild',
  aliases: ['dotnet', 'xbuild'],
  commands: ['msbuild', 'MSBuild', 'xbuild', 'dotnet build', 'dotnet msbuild', 'dotnet publish', 'dotnet pack'],
  formats: [buildRows],
  recap: [OUTCOME],
  lines: () => ({
    banner: [
      /(?:MSBuild version|Microsoft \(R\) Build Engine|XBuild Engine|Build started) /,
      /(?:Determining projects to restore|All projects are up-to-date for restore|Restored \S.*proj \()/,
      /Time Elapsed \d/,
      /[\w.-]+ -> \S.*\.(?:dll|exe|lib)$/,
      /Project ".*" (?:on node \d+ |\(\d+(?::\d+)?\) is building |\(.*target\(s\)\):$)/,
      /Done [Bb]uilding [Pp]roject ".*"(?: \(.*\))?\.$/,
      /\S.*(?:csc|vbc|mcs|CL|cl|link|Lib)\.(?:exe|dll)"? (?:[/-]|execution started )/,
    ],
    clean: [/Build succeeded(?:\.| in [\d.,]+s)$/],
    summary: [/(?<warnings>\d+) Warning\(s\)$/, /(?<errors>\d+) Error\(s\)$/],
    detail: [/\S.*\(.*targets?(?:\(s\))?\)(?: \([\d:]+\))? ->$/, /\(.* target\) ->$/, /Warnings:$/],
    failed: [
      /Build FAILED\.$/,
      // xbuild prints this above its errors, and so do tools that lintpipe cannot read. It must not pass unexplained.
      /Errors:$/,
      /(?:Done [Bb]uilding (?:[Pp]roject|target)|Task) ".*-- FAILED\.?$/,
      /The build failed\. Fix the build errors|Failed to restore \S.*proj \(/,
      /\S+(?: \S+)? failed with \d+ error\(s\)(?: and \d+ warning\(s\))? (?:in [\d.,]+s|\([\d.,]+s\))/,
    ],
    crash: [/(?:\w+ ?: )?(?:Command line )?error (?:MSB1\d{3}|CS20(?:0[15-8]|11)|D8\d{3}) ?: /],
  }),
  stopped: BUILD_STOPPED,
  stopsEarly,
  syntaxErrors: SYNTAX_ERRORS,
  limitErrors: FAILED_ON_WARNINGS,
  workLeft: msbuildWorkLeft,
  // Its log reads the same whether or not the compiler has run.
  skips: ({args = []}) =>
    args.some(word => /^(?:--no-incremental|(?:--?|\/)t(?:arget)?:Rebuild)$/i.test(word)) ? undefined : 'any tool',
  compiler: true,
  checksLess: /^(?:--?|\/)(?:nowarn:|p(?:roperty)?:.*(?:NoWarn|WarningLevel|RunAnalyzers))/i,
} satisfies Tool;

function parse(text: string): Row | undefined {
  const label = LABEL.exec(text);
  if (!label) return relatedSymbol(text);
  const [, category, severity = '', rule] = label;
  const origin = text.slice(0, label.index).trim();
  const position = POSITION.exec(origin);
  const name = origin.slice(0, position?.index);
  const {message, project} = takeProject(text.slice(label.index + label[0].length).trimEnd());
  const isNote = /^(?:note|message)$/.test(severity) && rule === undefined;
  const isCertain =
    rule !== undefined || project !== undefined || (position !== null && (isNote || / :/.test(label[0])));
  if (!isCertain || name === '' || /: |:\d+(?::\d+)?$/.test(name)) return undefined;
  const isProgram = !position && PROGRAM.test(name);
  if (isProgram && severity === 'error' && USAGE.test(rule ?? '')) return undefined;

  const [, line, lastLine, column, lastColumn, endLine = lastLine, endColumn = lastColumn] = position ?? [];
  return {
    file: isProgram ? undefined : inProject(name, project),
    line,
    column,
    endLine: endLine ?? (endColumn && line),
    endColumn,
    severity,
    ...takeLink(message),
    rule,
    note: isNote ? 'place' : undefined,
    unfinished: category === 'fatal' && rule?.startsWith('C') ? 'file' : undefined,
  };
}

/** mcs gives the other place of a finding on a line with no label. */
function relatedSymbol(text: string): Row | undefined {
  if (!SYMBOL.test(text)) return undefined;
  const [, file, line, column] = /^(.+?)(?:\((\d+),(\d+)\+?\):)? \(Location of the symbol /.exec(text.trim()) ?? [];
  const message = 'Location of the related symbol';
  return file === undefined ? undefined : {file, line, column, severity: 'info', message, note: 'place'};
}

function takeProject(text: string): {message: string; project?: RegExpExecArray} {
  const at = text.endsWith(']') ? ` ${text}`.lastIndexOf(' [') : -1;
  const project = at === -1 ? null : PROJECT.exec(text.slice(at + 1, -1));
  return project ? {message: text.slice(0, at).trimEnd(), project} : {message: text};
}

/** The C# compiler puts an analyzer's link after the message. */
function takeLink(text: string): Row {
  const at = text.endsWith(')') ? text.lastIndexOf(' (https://') : -1;
  return at === -1 || text.includes(' ', at + 1)
    ? {message: text}
    : {message: text.slice(0, at), url: text.slice(at + 2, -1)};
}

function inProject(file: string, project: RegExpExecArray | undefined): string {
  const [, path = '', kind = ''] = project ?? [];
  const isPlaced =
    Object.hasOwn(OWN_SOURCES, kind) && OWN_SOURCES[kind]?.test(file) && !/^(?:[A-Za-z]:)?[\\/]/.test(file);
  return isPlaced ? path.slice(0, Math.max(path.lastIndexOf('\\'), path.lastIndexOf('/')) + 1) + file : file;
}

/** MSVC spells out a template's arguments below the row, further indented than anything else in a log. */
function follow(found: Row, lines: readonly string[]): Followed {
  const more = leading(lines, line => /^ {8}/.test(line) && !line.includes('(s)'));
  const help = more.map(line => takeProject(line.trim()).message).join('\n');
  return {row: more.length === 0 ? found : {...found, help}, taken: more.length};
}
