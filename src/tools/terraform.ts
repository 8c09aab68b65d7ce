import path from 'node:path';
import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {flagValue} from '../shapes/flags.js';
import {hunks} from '../shapes/hunks.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';
import {boxed, plain} from './terraform/diagnostics.js';

const UNFORMATTED = 'File would be reformatted';
const FILE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.(?:tf|tfvars|tofu|(?:tf|tofu)(?:test|mock)\.hcl))$/;

/** The file's name stands above its diff, unless `-list=false` is given. */
const diffs = [FILE, /^--- old\/.+\.(?:tf|tfvars|tofu|hcl)$/].map(head =>
  hunks({
    head,
    fileOf: (before, after) => (after.replace(/^new\//, 'old/') === before ? after.slice('new/'.length) : undefined),
    message: UNFORMATTED,
  }),
);

const names = sentence({pattern: FILE, defaults: {message: UNFORMATTED}});

const json = records({
  list: 'diagnostics',
  has: ['severity', 'summary', 'detail'],
  documentHas: ['valid', 'error_count', 'warning_count'],
  fields: {
    file: 'range.filename',
    line: 'range.start.line',
    column: 'range.start.column',
    endLine: 'range.end.line',
    endColumn: 'range.end.column',
    severity: 'severity',
    message: 'summary',
    help: 'detail',
  },
  document: document => ({errors: Number(document.error_count), warnings: Number(document.warning_count)}),
});

/** `fmt` rewrites the files that it lists, unless it is told not to. */
const listsRewritten = (args: readonly string[]) =>
  args.includes('fmt') && !args.some(word => /^--?(?:check(?:=true)?|write=false)$/.test(word));

const OWN = {name: 'terraform', owner: 'terraform'};

const FORMATS: readonly Format[] = [
  {...OWN, parser: boxed, description: 'terraform and tofu validate'},
  {...OWN, parser: plain, description: 'terraform and tofu validate -no-color'},
  ...diffs.map(parser => ({...OWN, parser, listsRewritten, description: 'terraform and tofu fmt -diff'})),
  {
    ...OWN,
    parser: names,
    listsRewritten,
    onlyNamed: true,
    description: 'terraform fmt -check, where the command or --from names it',
  },
  {...OWN, name: 'terraform-json', parser: json, description: 'terraform and tofu validate -json'},
];

export default {
  name: 'terraform',
  recorded: '1.15.5',
  formats: FORMATS,
  lines: () => ({
    clean: [/Success! The configuration is valid(?:\.$|, but there were some\b)/],
    detail: [/(?:(?:validation )?warnings )?as shown above\.$/, /╵$/],
    cut: [/(?:│ )?\(and (?:\d+|one) more similar (?<warning>warning)s? elsewhere\)$/],
  }),
  caps: {wayOut: () => 'Its JSON lists them all: lintpipe -- terraform validate -json'},
  // `fmt -check` exits with 3.
  findingsExit: [1, 3],
  // An error with no place is about the installation or the command, such as a missing provider.
  stopped: [({severity, file}) => severity === 'error' && file === undefined],
  stopsEarly: {
    after: ({severity, message}) => severity === 'error' && message !== UNFORMATTED,
    gap: () => ({
      problem: 'terraform may not have checked everything, because it skips all that depends on a block with an error.',
      wayOut: 'Fix the error, or take the rest as checked with --assume-complete.',
    }),
  },
  pathsStart({args, cwd}) {
    const folder = flagValue(args, '-chdir');
    return folder === undefined ? [] : [path.resolve(cwd, folder)];
  },
  columns: 'code-points',
} satisfies Tool;
