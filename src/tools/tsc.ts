import type {Tool} from '../model/tool.js';
import {followIndented, inTurn} from '../shapes/follow.js';
import {row, sentence} from '../shapes/row.js';
import {followTypeScriptFrame} from '../shapes/typescript-frame.js';

const CYCLE_START =
  /(?:Starting compilation in watch mode|File change detected\. Starting incremental compilation)\.\.\.$/;
const follow = inTurn(followIndented, followTypeScriptFrame);

/** `file(1,2): error TS2304: message`, and with `--pretty`, `file:1:2 - error TS2304: message`. */
const rows = row({
  forms: ['paren', 'space', 'colon'],
  label: /^\s*(?:- )?(?<severity>error|warning|message|suggestion) (?<rule>TS\d+): /,
  follow,
});

const aboutProject = sentence({
  pattern: /^\s*(?:- )?(?<severity>error|warning|message|suggestion) (?<rule>TS\d+): (?<message>.*)/s,
  follow,
});

export default {
  name: 'tsc',
  aliases: ['typescript'],
  commands: ['tsc', 'tsgo'],
  recorded: '7.1.2',
  readsTsconfig: true,
  formats: [
    {name: 'tsc', parser: aboutProject, rank: 'marked', description: 'tsc, plain and pretty'},
    {name: 'tsc', parser: rows, description: 'tsc, plain and pretty'},
  ],
  lines: () => ({
    banner: [CYCLE_START],
    summary: [/Found \d+ errors?(?:\.$|\. Watching | in (?:\d+ files\.$|the same file|\S.*:\d+$))/],
    detail: [/Errors {2}Files$/, /\d+ {2}\S.*:\d+$/],
  }),
  watch: {start: CYCLE_START, end: /Found \d+ errors?\. Watching for file changes\.$/},
  findingsExit: [1, 2],
  syntaxErrors: [{rule: /^TS(?:1\d{3}|1700[28]|1701[45]|2657)$/}],
  // After any of these, it checks no type in any file.
  stopped: [
    {file: /^$|(?:^|[\\/])[jt]sconfig[^\\/]*\.json$/, rule: /^TS/},
    {
      rule: /^TS(?:100[235]|101[012]|1068|1109|1110|112[4-9]|113\d|114[0-6]|116[01]|138[12]|143[4-9]|1472|1700[28]|1701[45]|2657)$/,
    },
  ],
  lineEnds: 'ecmascript',
} satisfies Tool;
