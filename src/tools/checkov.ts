import type {BlockParser} from '../model/format.js';
import type {JsonObject} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {object} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';

const HEAD = /^Check: (?<rule>\w+): "(?<message>.*)"$/;
const RESULT = /^\s+(PASSED|FAILED|SKIPPED|UNKNOWN) for resource: (.*)/;
const PLACE = /^\s+(?:Calling )?File: [\\/]?(?<file>.+?)(?::(?<line>\d+)-(?<endLine>\d+))?$/;
const SOURCE = /^\s+(\d+) *\|(?: (.*))?$/;
const UNPARSED = 'checkov could not parse this file';

/** Each check, passed or failed. Its paths start from the folder that was scanned, which the text does not name. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: line => /^(?:\t| {4}|$)/.test(line),
  read([head = '', second = '', ...rest]) {
    const [, result, resource] = RESULT.exec(second) ?? [];
    if (result === undefined) return undefined;
    if (result !== 'FAILED') return {issues: []};
    const [place, ...callers] = rest.map(line => PLACE.exec(line)?.groups).filter(Boolean);
    const notes = rest.filter(line => !PLACE.test(line) && !SOURCE.test(line)).map(line => line.trim());
    const guide = notes.find(note => note.startsWith('Guide: '));
    return {
      issues: [
        {
          ...HEAD.exec(head)?.groups,
          ...place,
          url: guide?.slice('Guide: '.length),
          help: [`Resource: ${resource}`, ...notes.filter(note => note !== '' && note !== guide)].join('\n'),
          related: callers.map(caller => ({...caller, message: 'Called from here'})),
          evidence: rest.map(line => SOURCE.exec(line)).find(Boolean)?.[2],
        },
      ],
    };
  },
};

const unparsed = sentence({
  pattern: /^Error parsing file (?<file>\S.*)/,
  defaults: {message: UNPARSED, rule: 'parse-error'},
});

const json = records({
  has: ['check_type', 'results', 'summary'],
  each: 'results.failed_checks',
  fields: {
    file: check => check.file_abs_path ?? relative(check.file_path),
    line: 'file_line_range.0',
    endLine: 'file_line_range.1',
    message: 'check_name',
    rule: 'check_id',
    url: 'guideline',
    help: ({resource, details}) => [`Resource: ${String(resource)}`, details].flat().filter(Boolean).join('\n'),
    related: callerOf,
  },
  more({results, summary}, output) {
    const {parsing_errors: files} = object(results);
    const {failed, parsing_errors: count} = object(summary);
    const listed: unknown[] = Array.isArray(files) ? files : [];
    for (const file of listed) output.issue({file, message: UNPARSED, rule: 'parse-error'});
    // --quiet leaves their names out.
    if (Number(count) > listed.length) output.incomplete(`checkov could not parse ${Number(count)} of its files`);
    output.summary({errors: Number(failed) || 0});
  },
});

/** All that it prints where it finds nothing to check. */
const bareSummary = records({
  has: ['checkov_version', 'failed', 'parsing_errors'],
  fields: {},
  refine: () => undefined,
  more: ({failed, parsing_errors: unread}, output) => output.summary({errors: Number(failed) + Number(unread)}),
});

export default {
  name: 'checkov',
  recorded: '3.4.5',
  formats: [
    {name: 'checkov', parser: blocks, description: 'checkov'},
    {name: 'checkov', parser: unparsed, rank: 'marked', description: 'checkov'},
    {name: 'checkov-json', parser: json, description: 'checkov -o json'},
    {name: 'checkov-json', parser: bareSummary, description: 'checkov -o json'},
  ],
  lines: () => ({
    // The first is its logo.
    banner: [/[_/\\|][ _/|\\'V()<]{14,}$/, /By (?:Prisma Cloud|bridgecrew\.io) \| version: /, /\w+ scan results:$/],
    summary: [
      /Passed checks: \d+, Failed checks: (?<errors>\d+), Skipped checks: \d+(?:, Parsing errors: (?<total>\d+))?$/,
    ],
    aside: [/Update available \S+ -> /, /Run pip3? install -U checkov /],
    crash: [/\[MainThread *\] \[ERROR\] /],
  }),
  // checkov itself passes such a file.
  skippedFile: [{rule: /^parse-error$/}],
} satisfies Tool;

function relative(path: unknown): string {
  return String(path).replace(/^[\\/]/, '');
}

/** The caller's path starts from the scanned folder, as `file_path` does. */
function callerOf(check: JsonObject): unknown {
  const {caller_file_path: caller, caller_file_line_range: range, file_abs_path: whole, file_path: path} = check;
  if (typeof caller !== 'string' || !Array.isArray(range)) return undefined;
  const hasFolder = typeof whole === 'string' && whole.endsWith(String(path));
  const file = hasFolder ? whole.slice(0, -String(path).length) + caller : relative(caller);
  return [{file, line: range[0] as unknown, endLine: range[1] as unknown, message: 'Called from here'}];
}
