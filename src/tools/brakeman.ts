import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {either} from '../shapes/regexp.js';

/** It rates only how sure it is. */
const SEVERITIES: Readonly<Record<string, string>> = {High: 'error', Medium: 'warning', Weak: 'info'};
const FIELD = /^(Confidence|Category|Check|Message|Code|File|Line|Link|CWE|Fingerprint): (.*)/;
const HEADER_FIELD = either(
  /^(?:Application Path|Rails Version|Brakeman Version|Scan Date|Duration|Checks Run): /,
  /^== (?:Overview|Warning Types) ==$/,
);
const COUNT = /^([A-Z][\w -]*): (\d+)$/;

/** One field a line. */
const warnings: BlockParser = {
  kind: 'block',
  starts: /^Confidence: (?:High|Medium|Weak)$/,
  continues: line => FIELD.test(line) && !line.startsWith('Confidence: '),
  read(lines) {
    const fields = new Map(lines.map(line => FIELD.exec(line)?.slice(1) as [string, string]));
    const [confidence = '', category, rule, message, code, file, line, url] = [
      'Confidence',
      'Category',
      'Check',
      'Message',
      'Code',
      'File',
      'Line',
      'Link',
    ].map(name => fields.get(name));
    if (message === undefined || file === undefined) return undefined;
    const help = helpOf(category, confidence, code);
    return {issues: [{file, line, severity: SEVERITIES[confidence], message, rule, url, help}]};
  },
};

/** All that stands before the errors and the warnings. */
const overview: BlockParser = {
  kind: 'block',
  starts: /^== Brakeman Report ==$/,
  continues: line => line === '' || HEADER_FIELD.test(line) || COUNT.test(line),
  read(lines) {
    const total = lines.map(line => COUNT.exec(line)).find(count => count?.[1] === 'Security Warnings')?.[2];
    return {issues: [], summary: total === undefined ? undefined : {total: Number(total)}};
  },
};

const json = records({
  list: 'warnings',
  has: ['warning_type', 'check_name', 'confidence'],
  documentHas: ['scan_info'],
  fields: {
    file: 'file',
    line: 'line',
    severity: 'confidence',
    message: 'message',
    rule: 'check_name',
    url: 'link',
    help: ({warning_type: category, confidence, code}) => helpOf(category, confidence, code),
  },
  severities: SEVERITIES,
  document({scan_info: scan, errors}, output) {
    for (const {error} of objects(errors)) output.incomplete(`"${String(error)}"`);
    return {total: Number(object(scan).security_warnings) || 0};
  },
});

export default {
  name: 'brakeman',
  formats: [
    {name: 'brakeman', parser: warnings, description: 'Brakeman'},
    {name: 'brakeman', parser: overview, description: 'Brakeman'},
    {name: 'brakeman-json', parser: json, description: 'brakeman -f json'},
  ],
  lines: () => ({
    banner: [
      /== Warnings ==$/,
      /- Check[A-Z]\w+$/,
      /Processing application in |Running checks in parallel\.\.\.$/,
      /(?:Processing|Parsing|Detecting|Indexing) (?:data flow in )?[a-z ]{3,20}\.\.\.$/,
      /(?:Loading scanner|Checks finished, collecting results|Generating report)\.\.\.$/,
    ],
    clean: [/No warnings found$/],
    crash: [/== Errors ==$/, /Please supply the path to a Rails application/],
  }),
  findingsExit: [3],
  strict: true,
} satisfies Tool;

function helpOf(category: unknown, confidence: unknown, code: unknown): string {
  const rating = `${String(category)}, with ${String(confidence).toLowerCase()} confidence`;
  return typeof code === 'string' ? `${rating}\nCode: ${code}` : rating;
}
