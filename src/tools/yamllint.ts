import type {Tool} from '../model/tool.js';
import {annotations} from '../parsers/github.js';
import {alignedRows, POSITION_AND_WORD} from '../shapes/aligned.js';
import {hasFlag} from '../shapes/flags.js';
import {takeRule} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

/** A file, then rows such as `  1:2  error  message  (rule)`. */
const aligned = alignedRows({
  start: POSITION_AND_WORD,
  rule: /^\([a-z-]+\)$/i,
  refine: found => (typeof found.rule === 'string' ? {...found, rule: found.rule.slice(1, -1)} : undefined),
});

/** `file:1:2: [warning] message (rule)` */
const parsable = row({label: /^\[(?<severity>error|warning)\] /, rule: takeRule});

/** Under GitHub Actions it prints these unasked, with `1:2 [rule] ` before the message. */
const annotated = annotations(/^ *::(?:error|warning) file=.*::\d+:\d+ \[[a-z-]+\] /, found => {
  const [label = '', rule] = /^\d+:\d+ \[([a-z-]+)\] /.exec(String(found.message)) ?? [];
  return {...found, rule, message: String(found.message).slice(label.length)};
});

export default {
  name: 'yamllint',
  recorded: '1.38.0',
  formats: [
    {name: 'stylish', parser: aligned, rank: 'marked', description: "ESLint's default, and yamllint's"},
    {name: 'yamllint', parser: parsable, description: 'yamllint -f parsable'},
    {name: 'github', parser: annotated, rank: 'marked', description: 'GitHub workflow commands'},
  ],
  lines: () => ({crash: [/invalid config: /]}),
  warningLimit: ({args}) => (hasFlag(args, '--strict', '-s') ? 0 : undefined),
  columns: 'code-points',
  // 2 is for warnings under --strict.
  findingsExit: [1, 2],
  setups: ({has}) => [
    {
      check: 'yamllint -f parsable {files}',
      files: ['**/*.{yml,yaml}'],
      isUsed: has('.yamllint{,.yml,.yaml}'),
      hooks: ['yamllint'],
      switches: ['-s'],
      drops: ['--format'],
    },
  ],
} satisfies Tool;
