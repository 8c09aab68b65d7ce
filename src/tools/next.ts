import type {BuildRun} from '../model/build.js';
import type {Gap} from '../model/plan.js';
import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {maxWarnings} from '../shapes/flags.js';
import {underLintpipe} from './builds/words.js';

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
    failed: [/Failed to compile\.$/],
    aside: [/⚠ The Next\.js plugin was not detected /],
  }),
  warningLimit: maxWarnings,
  lineEnds: 'ecmascript',
  workLeft,
} satisfies Tool;

/** `next build` lints before it renders the pages, and ends at ESLint's first report of an error. */
function workLeft({lines}: BuildRun): Gap | undefined {
  if (!lines.includes('Failed to compile.')) return undefined;
  const isNext = lines.some(line => line.includes('Need to disable some ESLint rules?'));
  return {
    problem: 'the rest of the build may not have run, because it failed to compile.',
    wayOut: isNext
      ? 'Lint and build separately: lintpipe -- next lint && npx next build --no-lint'
      : `Lint apart from the build: ${underLintpipe(['eslint', '.'])}`,
  };
}
