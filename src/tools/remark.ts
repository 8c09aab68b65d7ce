import type {Tool} from '../model/tool.js';
import {pathHeading} from '../shapes/columns.js';
import {hasFlag} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {object} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';

const PLACE = String.raw`(?:(?<line>\d+):(?<column>\d+)(?:-(?<endLine>\d+):(?<endColumn>\d+))? +)?`;
const SOURCE = /^(?:remark|micromark|mdast|retext|rehype)(?:-[\w-]+)?$/;

/** vfile-reporter: a file, then `1:2-1:5 warning message rule source`. A single space may part the columns. */
const rows = sentence({
  detect: text => SOURCE.test(text.slice(text.trimEnd().lastIndexOf(' ') + 1).trimEnd()),
  heading: line => pathHeading(line.replace(/ > .*/, '')),
  pattern: new RegExp(String.raw`^ *${PLACE}(?<severity>error|warning|info) +(?=\S)(?<message>.*)`),
  refine(found) {
    const words = String(found.message).split(' ');
    const source = words.pop() ?? '';
    if (!SOURCE.test(source)) return undefined;
    while (words.at(-1) === '') words.pop();
    const rule = words.pop();
    const message = words.join(' ').trimEnd();
    return message === '' ? undefined : {...found, message, rule, tool: toolOf(source)};
  },
  // With --verbose, labelled details follow.
  follow(found, lines) {
    const details = /^ {2}\[\w+\]:$/.test(lines[0] ?? '') ? leading(lines, line => line.startsWith('  ')) : [];
    const under = (label: string) => {
      const at = details.indexOf(`  [${label}]:`);
      return at === -1 ? [] : leading(details.slice(at + 1), line => line.startsWith('    ')).map(line => line.trim());
    };
    return {
      row: {...found, url: under('url')[0], help: [...under('note'), ...under('cause')].join('\n')},
      taken: details.length,
    };
  },
});

const json = records({
  has: ['path', 'history', 'messages'],
  each: 'messages',
  fields: {
    file: '../path',
    line: 'line',
    column: 'column',
    message: 'reason',
    rule: 'ruleId',
    url: 'url',
    help: 'note',
    endLine: ({place, position = place}) => object(object(position).end).line,
    endColumn: ({place, position = place}) => object(object(position).end).column,
    severity: ({fatal}) => (typeof fatal === 'boolean' ? Number(fatal) + 1 : 'info'),
    tool: ({source}) => toolOf(String(source)),
    unfinished: ({fatal, ruleId, line}) => (fatal === true && !ruleId && !line ? 'file' : undefined),
  },
  more: ({path}, output) => output.linted(String(path)),
});

export default {
  name: 'remark',
  aliases: ['remark-lint'],
  commands: ['remark', 'remark-cli'],
  recorded: '12.0.1',
  formats: [
    {name: 'remark', parser: rows, rank: 'marked', anonymous: true, description: 'remark, and others built on vfile'},
    {name: 'remark-json', parser: json, anonymous: true, description: 'remark --report json'},
  ],
  lines: () => ({
    clean: [/[^:]+\.\w+: (?:no issues found|written)$/],
    summary: [
      /[✖⚠×‼]\uFE0F? \d+ (?:error|warning)s?$/,
      /(?<total>\d+) messages \((?:[✖×] (?<errors>\d+) errors?)?[^)]*\)$/,
    ],
  }),
  syntaxErrors: [{rule: /^(?:acorn|end-tag-mismatch|unexpected-(?:character|eof|closing-slash))$/}],
  warningLimit: ({args}) => (hasFlag(args, '--frail', '-f') ? 0 : undefined),
} satisfies Tool;

/** Rules for prose and HTML are also run by other commands, such as alex. */
function toolOf(source: string): string | undefined {
  return /^(?:remark|micromark|mdast)/.test(source) ? 'remark' : undefined;
}
