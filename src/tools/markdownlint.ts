import type {Tool} from '../model/tool.js';
import {row} from '../shapes/row.js';

/** `file:1:2 error MD009/no-trailing-spaces message`. Older versions print no severity, or a colon after the line. */
const rows = row({
  forms: ['space', 'colon'],
  label: /^(?:(?<severity>error|warning) )?(?<rule>MD\d{3})\/[\w/-]+ /,
});

export default {
  name: 'markdownlint',
  commands: ['markdownlint', 'markdownlint-cli2'],
  formats: [{name: 'markdownlint', parser: rows, description: 'markdownlint'}],
  lines: {
    banner: [/markdownlint-cli2 v\d/, /Finding: \S/, /Linting: \d+ files?/],
    summary: [/Summary: (?<total>\d+) (?:error\(s\)|issues? in \d+ files?)$/],
  },
} satisfies Tool;
