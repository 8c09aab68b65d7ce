import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {maxWarnings} from '../shapes/flags.js';

/** A file, then `1:2  Error: message  rule`. */
const rows = alignedRows({
  detect: text => text.charCodeAt(0) > 0x20,
  start: /^(?:(?<line>\d{1,10}):(?<column>\d{1,10}) {2})(?<severity>Error|Warning): /,
});

export default {
  name: 'next',
  aliases: ['next-lint'],
  commands: ['next lint'],
  reportsAs: 'eslint',
  recorded: '15.5.9',
  formats: [{name: 'next', parser: rows, rank: 'marked', description: 'next lint, and the same step of next build'}],
  lines: () => ({
    banner: [
      /info +- Need to disable some ESLint rules\? /,
      /`next lint` is deprecated /,
      /For new projects, use create-next-app /,
      /For existing projects, migrate to the ESLint CLI:$/,
      /npx @next\/codemod\S* next-lint-to-eslint-cli /,
    ],
    aside: [/⚠ The Next\.js plugin was not detected /],
  }),
  warningLimit: maxWarnings,
  lineEnds: 'ecmascript',
} satisfies Tool;
