import path from 'node:path';
import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {object, string} from '../shapes/json.js';
import {needing} from '../shapes/needs.js';
import {either} from '../shapes/regexp.js';
import {SCRIPT_TYPES} from './data/source-files.js';

const PLACE = /^(?!.*: )(?<file>\S.*\.(?:svelte|[cm]?[jt]sx?|json)):(?<line>\d+):(?<column>\d+)\s*$/;
const LEVEL = /^(Error|Warn|Hint): /;
const SOURCE = / \((?:ts|js|svelte(?:\(\w+\))?|s?css|less)\)\s*$/;
const END = /^(?:={20}|svelte-check found |\s+at .*:\d+:\d+\)?\s*$)/;
/** A frame has no end of its own, so if svelte-check dies, only their looks set the next lines apart. */
const NO_CODE = either(
  /^(?:\w*Error: |error: |FATAL ERROR: |npm (?:error|ERR!) | ?ELIFECYCLE |(?:\S+: )*(?:Killed|Aborted|Terminated|Segmentation fault))/,
  /^[^\s"'`<({]+\.\w+(?::\d+(?::\d+)?:|\(\d+,\d+\):) /,
);
const LINK = /\nhttps:\/\/svelte\.dev\/e\/(\w+)$/;
const MACHINE = /^\d{13} (?:(ERROR|WARNING) ("[^"]*") (\d+):(\d+) (".*")|(\{.*\}))\s*$/;

/** `file:1:2`, `Error: message (source)`, and bare lines of code up to the next such pair or the summary. */
const human: BlockParser = {
  kind: 'block',
  starts: PLACE,
  confirms: line => /\d\s?$/.test(line.slice(-2)),
  continues: (line, earlier) =>
    earlier.length === 1 ? LEVEL.test(line) : ![PLACE, END, NO_CODE].some(end => end.test(line)),
  read([head = '', ...lines]) {
    const severity = LEVEL.exec(lines[0] ?? '')?.[1];
    const last = lastOfMessage(lines);
    if (severity === undefined || (last === -1 && !head.includes('.svelte:'))) return undefined;
    const text = lines
      .slice(0, Math.max(last, 0) + 1)
      .map(line => line.trimEnd())
      .join('\n');
    return {
      issues: [withRule({...PLACE.exec(head)?.groups, severity, message: text.replace(LEVEL, '').replace(SOURCE, '')})],
    };
  },
};

/** A time, then `ERROR "file" 1:2 "message"` or, with `machine-verbose`, JSON. */
const machine = needing(
  {pattern: MACHINE},
  {
    kind: 'text',
    parse(text) {
      const match = MACHINE.exec(text);
      if (!match) return undefined;
      const [, severity, file = '', line, column, message = '', json] = match;
      try {
        if (json !== undefined) return readVerbose(JSON.parse(json));
        return withRule({file: JSON.parse(file), line, column, severity, message: JSON.parse(message)});
      } catch {
        // A line that was cut short stays unread, and so stops a pass.
        return undefined;
      }
    },
  },
);

export default {
  name: 'svelte-check',
  commands: ['svelte-check', 'sv check'],
  recorded: '4.8.2',
  checksTypes: true,
  formats: [
    {name: 'svelte-check', parser: human, description: "svelte-check's default"},
    {
      name: 'svelte-check',
      parser: machine,
      rank: 'marked',
      description: 'svelte-check --output machine or machine-verbose',
    },
  ],
  lines: () => ({
    banner: [/Loading svelte-check in workspace: |Getting Svelte diagnostics\.\.\.$|={36}$|\d{13} START "/],
    summary: [
      /svelte-check found (?<errors>\d+) errors?(?:,| and) (?<warnings>\d+) warnings?/,
      /\d{13} COMPLETED \d+ FILES (?<errors>\d+) ERRORS (?<warnings>\d+) WARNINGS /,
    ],
    crash: [/svelte-check failed$/, /\d{13} FAILURE "/],
  }),
  syntaxErrors: [{rule: /^(?:js_parse_error|block_unclosed|element_unclosed|unexpected_eof|expected_token)$/}],
  warningLimit: ({args}) => (hasFlag(args, '--fail-on-warnings') ? 0 : undefined),
  setups: ({has, dependsOn, cwd}) => [
    {
      check: 'svelte-check --output machine-verbose',
      files: [`**/*.{${SCRIPT_TYPES},json,svelte}`],
      diffScope: 'project',
      isUsed: has('svelte.config.*') && dependsOn('svelte-check'),
      covers: [path.join(cwd, 'tsconfig.json')],
    },
  ],
} satisfies Tool;

/** A message ends with its source, such as ` (ts)`. One about a `.ts` file has none, and ends with the space alone. */
function lastOfMessage(lines: readonly string[]): number {
  const marked = lines.findIndex(line => SOURCE.test(line));
  return marked === -1 ? lines.findIndex(line => /\S $/.test(line)) : marked;
}

function readVerbose(value: unknown): Row | undefined {
  const {type: severity, filename: file, start, end, message, code, codeDescription} = object(value);
  if (typeof file !== 'string' || start === undefined) return undefined;
  const [from, to] = [object(start), object(end)];
  return withRule({
    file,
    line: Number(from.line) + 1,
    column: Number(from.character) + 1,
    endLine: Number(to.line) + 1,
    endColumn: Number(to.character) + 1,
    severity,
    message,
    rule: typeof code === 'number' ? `TS${code}` : code,
    url: object(codeDescription).href,
  });
}

/** The compiler ends a message with a link, which is all that the text formats say of the rule. */
function withRule(row: Row): Row {
  const message = string(row.message) ?? '';
  const link = LINK.exec(message);
  return link ? {...row, message: message.slice(0, link.index), rule: link[1], url: link[0].trim()} : row;
}
