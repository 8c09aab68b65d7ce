import type {Tool} from '../model/tool.js';
import markdownlint from './markdownlint.js';

export default {
  name: 'markdownlint-cli2',
  reportsAs: 'markdownlint',
  recorded: '0.24.2',
  formats: markdownlint.formats,
  lines: () => ({
    banner: [/markdownlint-cli2 v\d/, /Finding: \S/, /Linting: \d+ files?/, /Attempted: \d+ fix(?:es)? in \d+ files?$/],
    summary: [/Summary: (?<total>\d+) (?:error\(s\)|issues? in \d+ files?)$/],
  }),
  literalName: name => `:${name}`,
  setups: ({has, dependsOn}) => [
    {
      check: 'markdownlint-cli2 {files}',
      fix: 'markdownlint-cli2 --fix {files}',
      files: ['**/*.md'],
      isUsed: has('package.json') && dependsOn('markdownlint-cli2'),
      hooks: ['markdownlint-cli2'],
    },
  ],
} satisfies Tool;
