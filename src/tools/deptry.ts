import type {Tool} from '../model/tool.js';
import {object} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';

const MANIFESTS = ['pyproject.toml', 'requirements.txt'];

/** An unused dependency has a file and no line. */
const rows = sentence({
  pattern: /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*)(?::(?<line>\d+):(?<column>\d+))?: (?<rule>DEP\d{3}) (?<message>'.*)/,
});

/** deptry passes without a file that it cannot parse, and does not count it. */
const skipped = sentence({
  pattern: /^Warning: Skipping processing of (?<file>.+?) because of the following error: "(?<message>.*)"\.$/,
  defaults: {severity: 'warning', rule: 'syntax-error'},
});

const json = records({
  has: ['error', 'module', 'location'],
  confirms: ({error}) => /^DEP\d+$/.test(String(object(error).code)),
  fields: {
    file: 'location.file',
    line: 'location.line',
    column: 'location.column',
    message: 'error.message',
    rule: 'error.code',
  },
});

export default {
  name: 'deptry',
  recorded: '0.25.1',
  formats: [
    {name: 'deptry', parser: rows, rank: 'marked', description: 'deptry'},
    {name: 'deptry', parser: skipped, rank: 'marked', description: 'deptry'},
    {name: 'deptry-json', parser: json, description: 'deptry --json-output'},
  ],
  lines: () => ({
    banner: [/Scanning \d+ files?\.\.\.$/, /Assuming the corresponding module name of package /],
    clean: [/Success! No dependency issues found\.$/],
    summary: [/Found (?<errors>\d+) dependency issues?\.$/],
    detail: [/For more information, see the documentation: https:\/\/deptry\.com/],
  }),
  // Taking a dependency out of the manifest breaks imports that did not change. Any file may have held the last import
  // of one that is now unused.
  placesIn({line}, exists) {
    const manifests = MANIFESTS.filter(file => exists(file)).map(file => ({file}));
    return line === undefined || manifests.length === 0 ? [undefined] : manifests;
  },
} satisfies Tool;
