import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {annotations} from '../parsers/github.js';
import {filesByName} from '../shapes/files-by-name.js';
import {withoutFlags} from '../shapes/flags.js';
import {object} from '../shapes/json.js';
import {sentence} from '../shapes/row.js';
import {withoutTraitContext} from '../shapes/trait-context.js';
import {commandLine} from '../text/command-words.js';
import {analysedFolder} from './phpstan/analysed-folder.js';

const BORDER = /^ ?(-{2,8}) -{5,} *$/;
const HEADING = /^ +(?:Line +(\S.*?)|(Error|Warning)) *$/;
/** Where an error has no line, nothing else tells that it starts. */
const LINELESS_START = /^(?:Ignored error|Internal error|Child process|Reached internal|Path )/;
const NOTE = /^(?:🪪|💡|✏|• |at \S+:\d+$)/u;

/** A table for each file, and one for the rest. Below a message stand its identifier, a tip and an editor's link. */
const tables: BlockParser = {
  kind: 'block',
  starts: BORDER,
  continues(line, earlier) {
    if (earlier.length === 1) return HEADING.test(line);
    const isClosed = BORDER.test(earlier.at(-1) ?? '') && headingEnd(earlier) < earlier.length - 1;
    return !isClosed && (line.startsWith(' ') || BORDER.test(line));
  },
  read(lines) {
    const [border = '', heading = '', ...restOfHeading] = lines.slice(0, headingEnd(lines));
    const body = lines.slice(headingEnd(lines));
    const [, name, general] = HEADING.exec(heading) ?? [];
    const file = name && unwrapped([name, ...restOfHeading]);
    const width = border.trimEnd().lastIndexOf(' ');
    const entries: {line: string; texts: string[]}[] = [];
    for (const row of body.filter(text => !BORDER.test(text))) {
      const [line, text] = [row.slice(0, width).trim().replace(/^:/, ''), row.slice(width).trim()];
      const last = entries.at(-1);
      const startsAnew = LINELESS_START.test(text) && (general !== undefined || last?.line === '');
      if (!last || line !== '' || startsAnew) entries.push({line, texts: [text]});
      else last.texts.push(text);
    }
    if (entries.length === 0) return undefined;
    return {
      issues: entries.map(({line, texts}) => ({
        ...withoutTraitContext(file),
        line,
        severity: general,
        ...readCell(texts),
      })),
    };
  },
};

/** `--error-format=raw`, which only the identifier sets apart. */
const rows = sentence({
  detect: text => text.endsWith(']') && text.includes(' [identifier='),
  pattern: /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+|\?):(?<message>.*) \[identifier=(?<rule>[\w.]+)\]$/,
  refine: (found, {file}) => ({...found, ...withoutTraitContext(file)}),
});

/** A raw row for a trait, from a version that prints no identifier. Its other rows are those of any tool. */
const bareRows = sentence({
  pattern: /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.php \(in context of [^()]+\)):(?<line>\d+):(?<message>\S.*)/,
  refine: (found, {file}) => ({...found, ...withoutTraitContext(file)}),
});

/** Under GitHub Actions it prints these beside its table. Those with no file could be any program's. */
const annotated = annotations(/^ *::(?:error|warning) (?:file=.*,line=\d*,col=0)?::/, found => ({
  ...found,
  ...withoutTraitContext(found.file),
}));

const json = filesByName({
  total: 'file_errors',
  issue: ({line, message, identifier, tip}, file) => ({
    ...withoutTraitContext(file),
    line,
    message,
    rule: identifier,
    help: tip,
  }),
  document({totals, errors}, output) {
    for (const message of Array.isArray(errors) ? (errors as unknown[]) : []) output.issue({message});
    return {errors: Number(object(totals).errors) + Number(object(totals).file_errors)};
  },
});

export default {
  name: 'phpstan',
  checksTypes: true,
  formats: [
    {name: 'phpstan', parser: tables, twin: 'report', description: 'PHPStan, table and raw'},
    {name: 'phpstan', parser: rows, description: 'PHPStan, table and raw'},
    {name: 'phpstan', parser: bareRows, description: 'PHPStan, table and raw'},
    {
      name: 'github',
      parser: annotated,
      rank: 'marked',
      anonymous: true,
      twin: 'annotation',
      description: 'GitHub workflow commands',
    },
    {name: 'phpstan-json', parser: json, description: 'phpstan --error-format=json'},
  ],
  lines: () => ({
    banner: [/Note: Using configuration file /, /\d+\/\d+ \[[▓░=>-]+\] +\d+%/],
    clean: [/\[OK\] No errors$/],
    summary: [/\[(?:ERROR|WARNING)\] Found (?<errors>\d+) errors?(?: and (?<warnings>\d+) warnings?)?$/],
    cut: [
      /\[ERROR\] Found \d+\+ (?<error>errors)/,
      /(?:! )?\[NOTE\] Result is limited to the first \d+ (?<error>errors)/,
    ],
    crash: [/\S+ +Result is incomplete because of /, /PHPStan process crashed /, /\[ERROR\] No files found to analyse/],
  }),
  syntaxErrors: [{rule: /^phpstan\.parse$/}],
  // A file that does not parse stops the analysis of all the others.
  stopped: [
    {rule: /^phpstan\.(?:parse|internal)$/},
    {message: /^(?:Syntax error, |Internal error|Child process |Reached internal)/},
  ],
  // Only its table cuts the analysed folder off a path.
  pathsStart: start => (start.format?.parser === tables ? analysedFolder(start) : []),
  caps: {
    wayOut({args = ['analyse']}) {
      const words = ['phpstan', ...withoutFlags(args, '--error-format'), '--error-format=json'];
      return `Only its table is cut. Run: lintpipe -- ${commandLine(words)}`;
    },
  },
  ruleLink: rule =>
    /^(?:argument|return|variable|method|property|class|missingType)\.[a-zA-Z]+$/.test(rule)
      ? `https://phpstan.org/error-identifiers/${rule}`
      : undefined,
  setups: ({has}) => [
    {
      check: 'phpstan analyse --error-format=json --no-progress',
      files: ['**/*.{php,neon}'],
      diffScope: 'project',
      isUsed: has('phpstan{,.dist}.neon{,.dist}'),
      verbs: ['analyze'],
    },
  ],
} satisfies Tool;

/** The index of the border below the heading. */
function headingEnd(lines: readonly string[]): number {
  const end = lines.findIndex((line, index) => index > 0 && BORDER.test(line));
  return end === -1 ? lines.length : end;
}

/** A long heading is wrapped at the spaces of a trait's context. Some versions also cut through the path. */
function unwrapped(parts: readonly string[]): string {
  const text = parts.map(part => part.trim()).join('\n');
  const [file = '', ...context] = text.split(/\s(?=\(in\s)/);
  return [file.replaceAll('\n', ''), ...context].join(' ').replaceAll('\n', ' ');
}

function readCell(texts: readonly string[]): ParsedIssue {
  const parts = [''];
  for (const text of texts) parts.push(NOTE.test(text) ? text : `${parts.pop()} ${text}`.trim());
  const [message, ...notes] = parts;
  const marked = (mark: string) =>
    notes.filter(note => note.startsWith(mark)).map(note => note.slice(mark.length).trim());
  return {message, rule: marked('🪪')[0]?.split(' ')[0], help: [...marked('💡'), ...marked('•')].join('\n')};
}
