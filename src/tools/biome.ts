import type {Tool} from '../model/tool.js';
import {annotations} from '../parsers/github.js';
import {hasFlag, withoutFlags} from '../shapes/flags.js';
import {sentence} from '../shapes/row.js';
import {commandLine} from '../text/command-words.js';
import {diagnostics, SEVERITIES} from './biome/diagnostics.js';
import {json} from './biome/json.js';

const CATEGORY = String.raw`(?:lint|assist|suppressions)/[\w/]+|parse|format|plugin|deserialize`;

/** `× file:1:2: category: message` */
const concise = sentence({
  detect: text => text.charCodeAt(1) === 0x20,
  pattern: new RegExp(
    String.raw`^(?<severity>[×!i✖⚠ℹ]) (?<file>.+?)(?::(?<line>\d+):(?<column>\d+))?: (?<rule>${CATEGORY}): (?<message>.*)`,
  ),
  severities: SEVERITIES,
});

const SKIPS_OTHER_FILES = '--no-errors-on-unmatched --files-ignore-unknown=true';

/** `biome ci` prints these under GitHub Actions, beside its report. */
const annotated = annotations(new RegExp(`^ *::(?:error|warning|notice) title=(?:${CATEGORY}|organizeImports),file=`));

export default {
  name: 'Biome',
  recorded: '2.6.11',
  formats: [
    {name: 'biome', parser: diagnostics, twin: 'report', description: "Biome's default"},
    {name: 'biome', parser: concise, twin: 'report', rank: 'marked', description: 'biome --reporter=concise'},
    {name: 'github', parser: annotated, rank: 'marked', twin: 'annotation', description: 'GitHub workflow commands'},
    {name: 'biome-json', parser: json, description: 'biome --reporter=json'},
  ],
  lines: () => ({
    banner: [
      /(?:Checked|Formatted) \d+ files? in /,
      /Scanned project folder in /,
      /The (?:`json` and `json-pretty` reporters are|--json option is unstable\/)\s?experimental /,
    ],
    summary: [/Found (?<errors>\d+) errors?\.$/, /Found (?<warnings>\d+) warnings?\.$/],
    detail: [/Found \d+ infos?\.$/, /Skipped \d+ suggested fixes\.$/, /If you wish to apply the suggested /],
    aside: [/The number of diagnostics exceeds the /],
    cut: [/Diagnostics not shown: \d+\.$/],
    failed: [/[×✖] Some errors were emitted while /],
    limit: [/[×✖] Some warnings were emitted while /],
    crash: [
      /[×✖] (?:No files were processed in |Biome exited because |Cannot read file\.)/,
      /Biome encountered an unexpected error/,
      /Error: `\S+` is not expected in this context/,
    ],
  }),
  syntaxErrors: [{message: /^Code formatting aborted due to parsing errors/}],
  stopped: [
    {rule: /^(?:configuration|internalError\/(?!fs$)\w+)$/},
    ({rule = '', severity}) => severity === 'error' && /^(?:deserialize$|fs\/|internalError\/)/.test(rule),
  ],
  caps: {
    wayOut({args = ['lint']}) {
      const words = ['biome', ...withoutFlags(args, '--max-diagnostics'), '--max-diagnostics=none'];
      return `It prints 20 by default. Run: lintpipe -- ${commandLine(words)}`;
    },
  },
  warningLimit: ({args}) => (hasFlag(args, '--error-on-warnings') ? 0 : undefined),
  columns: 'code-points',
  countsBom: true,
  lineEnds: 'cr',
  ruleLink(rule) {
    const [, kind, name] = /^(lint|assist)\/(?:a11y|[a-z]+)\/([a-z]+[A-Z]\w*)$/.exec(rule) ?? [];
    const page = name?.replaceAll(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
    return page && `https://biomejs.dev/${kind === 'lint' ? 'linter/rules' : 'assist/actions'}/${page}`;
  },
  setups: ({has}) =>
    ['check', 'lint', 'format'].map(verb => ({
      name: verb === 'check' ? 'biome' : `biome-${verb}`,
      check: `biome ${verb} --max-diagnostics=none ${SKIPS_OTHER_FILES} {files}`,
      fix: `biome ${verb} --write ${SKIPS_OTHER_FILES} {files}`,
      files: ['**/*'],
      formats: verb === 'lint' ? undefined : 'json',
      passOver: file =>
        has(`{,.}biome.json{,c}#${file}`) ? undefined : `add "!${file}" to "files.includes" in biome.json.`,
      isUsed: verb === 'check' && has('{,.}biome.json{,c}'),
      hooks: [`biome-${verb}`],
      verbs: verb === 'check' ? ['ci'] : [],
      switches: ['--error-on-warnings', '--unsafe', '--staged', '--changed', '--apply'],
      drops: ['--reporter', '--unsafe', '--staged', '--changed', '--since', '--apply'],
    })),
} satisfies Tool;
