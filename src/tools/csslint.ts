import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {records} from '../shapes/records.js';
import {compact} from './eslint.js';

const HEAD = /^csslint: There (?:is|are) (\d+) problems? in (.+)\.\s*$/;
const NUMBERED = /^\d+: (?<severity>error|warning|info)(?: at line (?<line>\d+), col (?<column>\d+))?\s*$/;

/** A sentence with the path. Then for each problem the file's name, a numbered place, the message, and its source. */
const text: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    const [place = '', message = ''] = earlier.slice(-2);
    const isSource = NUMBERED.test(place) && place.includes(' at line ');
    const name = HEAD.exec(earlier[0] ?? '')?.[2]?.replace(/^.*[\\/]/, '');
    return isSource || NUMBERED.test(message) || NUMBERED.test(line) || line.trim() === '' || line.trimEnd() === name;
  },
  read(lines) {
    const [, total, file] = HEAD.exec(lines[0] ?? '') ?? [];
    const issues = lines.flatMap((line, index) => {
      const place = NUMBERED.exec(line)?.groups;
      return place ? {file, ...place, message: lines[index + 1]?.trimEnd(), evidence: lines[index + 2]?.trimEnd()} : [];
    });
    return {issues, summary: {total: Number(total)}};
  },
};

const json = records({
  has: ['filename', 'messages', 'stats'],
  each: 'messages',
  fields: {
    file: '../filename',
    line: 'line',
    column: 'col',
    severity: 'type',
    message: 'message',
    evidence: 'evidence',
    rule: 'rule.id',
    url: 'rule.url',
    help: 'rule.desc',
  },
  more: ({filename}, output) => output.linted(String(filename)),
});

export default {
  name: 'csslint',
  recorded: '1.0.5',
  formats: [
    compact,
    {name: 'csslint', parser: text, description: "CSSLint's default"},
    {name: 'csslint-json', parser: json, description: 'csslint --format=json'},
  ],
  lines: () => ({
    clean: [/csslint: No errors in /, /\S.*: Lint Free!$/],
    // It exits with 0 on a bad option.
    crash: [/csslint: Could not read file data in /, /\S+ is not a valid option\. Exiting\.\.\.$/],
  }),
} satisfies Tool;
