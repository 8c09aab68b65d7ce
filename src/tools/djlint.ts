import {existsSync} from 'node:fs';
import path from 'node:path';
import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import github from '../parsers/github.js';
import {readHunk} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {ancestors} from '../workspace/find-up.js';

const ROOT_MARKS = ['djlint.toml', '.djlint.toml', '.djlintrc', '.djlint_rules.yaml', 'pyproject.toml', '.git', '.hg'];
const RULER = /^─{20,}$/;
const ROW = /^(?<rule>[A-Z]\d{3}) (?<line>\d+):(?<column>\d+) (?<text>.*)/;
/** Up to 20 characters of the source follow the message's last sentence. */
const QUOTE = /(?<=[.?!]) .{0,20}$/;

/** The file's name, a ruler, and then rows or a diff. */
const section: BlockParser = {
  kind: 'block',
  starts:
    /^[^\s:][^:]*\.(?:html?|djhtml|dj|j2|jinja2?|njk|nunjucks|twig|hbs|handlebars|mustache|liquid|tmpl|tpl|gohtml|tera)$/,
  continues(line, earlier) {
    if (earlier.length === 1) return RULER.test(line);
    const isDiff = (earlier[2] ?? line).startsWith('@@ ');
    return isDiff ? /^(?:[-+ ]|@@ |$)/.test(line) : ROW.test(line);
  },
  read([file = '', , ...body]) {
    if (body.length === 0) return undefined;
    const issues = body[0]?.startsWith('@@ ') ? readDiff(body) : body.map(readRow);
    return {issues: issues.map(issue => ({...issue, file}))};
  },
};

/** Its default inside GitHub Actions. It calls each finding a warning, names no rule, and fails all the same. */
const annotations = sentence({
  pattern: /^(?<command>::warning file=.*?::)(?<rule>[DHJMNT]\d{3}) (?<message>.*)/,
  refine: (_, {command = '', rule, message = ''}) => ({...github.parse(command + message), rule, severity: 'error'}),
});

export default {
  name: 'djLint',
  recorded: '1.54.9',
  formats: [
    {name: 'djlint', parser: section, description: 'djlint, and djlint --check'},
    {name: 'djlint', parser: annotations, rank: 'marked', description: 'djlint --github-output'},
  ],
  lines: () => ({
    banner: [/(?:Linting|(?:Checking|Reformatting)(?: and Linting)?) \d+\/\d+ files\b/],
    summary: [
      /Linted \d+ files?, found (?<errors>\d+) errors?\.$/,
      /(?<total>\d+) files? (?:would be|was|were) updated\.$/,
    ],
    crash: [/No files to check! /],
  }),
  // Its paths start at the nearest config or repository above its first operand, or else at that operand.
  pathsStart({args = [], cwd}) {
    const operand = args.find(word => !word.startsWith('-') && existsSync(path.resolve(cwd, word))) ?? '.';
    const above = [...ancestors(path.resolve(cwd, operand))];
    const roots = above.filter(folder => ROOT_MARKS.some(name => existsSync(path.join(folder, name))));
    return roots.length > 0 ? roots : above.slice(0, 2);
  },
  strict: true,
  columns: 'code-points',
} satisfies Tool;

function readRow(row: string): ParsedIssue {
  const {rule, line, column, text = ''} = ROW.exec(row)?.groups ?? {};
  return {rule, line, column: Number(column) + 1, message: text.replace(QUOTE, '')};
}

/** It leaves a blank line below each `@@`, which is no line of the file. */
function readDiff(body: readonly string[]): ParsedIssue[] {
  const lines = body.filter((line, index) => line !== '' || !body[index - 1]?.startsWith('@@ '));
  return lines
    .flatMap((_, index) => readHunk(lines, index) ?? [])
    .map(({issue}) => ({...issue, message: 'File would be reformatted', fixUsesLf: true}));
}
