import path from 'node:path';
import type {Tool} from '../model/tool.js';
import {flagValue} from '../shapes/flags.js';
import {followIndented, inTurn} from '../shapes/follow.js';
import {sentence} from '../shapes/row.js';
import {followTypeScriptFrame} from '../shapes/typescript-frame.js';
import {SCRIPT_TYPES} from './data/source-files.js';

const LABEL = String.raw`(?<severity>error|warning|hint) (?<source>[a-z]+)\((?<rule>[\w-]+)\)`;

/** `file:1:2 - error ts(2304): message`, and tsc's frame. */
const rows = sentence({
  detect: text => text.includes('): '),
  pattern: new RegExp(String.raw`^(?<file>\S.*?):(?<line>\d+):(?<column>\d+) - ${LABEL}: (?<message>.*)`),
  refine(found, {source = '', rule = ''}) {
    if (source !== 'ts') return {...found, rule: `${source}(${rule})`};
    // TypeScript has no warnings: these are its suggestions, which Astro counts as hints.
    return {...found, severity: found.severity === 'warning' ? 'info' : found.severity, rule: `TS${rule}`};
  },
  follow: inTurn(followIndented, followTypeScriptFrame),
});

export default {
  name: 'astro',
  aliases: ['astro-check'],
  commands: ['astro check', 'astro-check'],
  recorded: '7.5.1',
  checksTypes: true,
  formats: [{name: 'astro', parser: rows, rank: 'marked', description: 'astro check'}],
  lines: () => ({
    banner: [
      /Generated [\d.]+m?s$|Sync(?:ing|ed) content$/,
      /bundling dependencies\.\.\.$|Re-optimizing dependencies because /,
      /Getting diagnostics for Astro files in /,
      /Result \(\d+ files?\):$/,
      /- \d+ hints?$/,
    ],
    summary: [/- (?<errors>\d+) errors?$/, /- (?<warnings>\d+) warnings?$/],
  }),
  syntaxErrors: [{rule: /^TS1\d{3}$/}],
  warningLimit({args}) {
    const level = flagValue(args, '--minimumFailingSeverity');
    if (level === 'hint') return 'any';
    return level === 'warning' ? 0 : undefined;
  },
  setups: ({has, dependsOn, cwd}) => [
    {
      check: 'astro check',
      files: [`**/*.{${SCRIPT_TYPES},json,astro}`],
      diffScope: 'project',
      isUsed: has('astro.config.*') && dependsOn('@astrojs/check'),
      covers: [path.join(cwd, 'tsconfig.json')],
    },
  ],
} satisfies Tool;
