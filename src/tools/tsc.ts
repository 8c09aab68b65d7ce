import type {Tool} from '../model/tool.js';
import {followIndented, inTurn} from '../shapes/follow.js';
import {row, sentence} from '../shapes/row.js';
import {followTypeScriptFrame} from '../shapes/typescript-frame.js';
import {isSyntaxError, stopsChecking, stopsEarly} from './tsc/stops.js';
import {textIn} from './builds/projects.js';
import {tscWorkLeft} from './builds/tsc-projects.js';
import {checksNothing, configAt} from './tsc/projects.js';
import {typeCheckSetup} from './tsc/setup.js';

/** Each watcher prints the group `first` once, so a second one is another watcher's. */
const CYCLE_START =
  /(?:(?<first>Starting compilation in watch mode)|File change detected\. Starting incremental compilation)\.\.\.$/;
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

/** A project with one of these checkers has files that tsc cannot read. */
const CHECKS_MORE_FILE_TYPES = /^(?:vue-tsc|svelte-check|@astrojs\/check)$/;

export default {
  name: 'tsc',
  aliases: ['typescript'],
  commands: ['tsc', 'tsgo'],
  recorded: '7.1.2',
  checksTypes: true,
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
  watch: {start: CYCLE_START, end: /Found (?<errors>\d+) errors?\. Watching for file changes\.$/},
  findingsExit: [1, 2],
  syntaxErrors: [isSyntaxError],
  stopped: [stopsChecking],
  stopsEarly,
  lineEnds: 'ecmascript',
  workLeft: tscWorkLeft,
  mayBuildIn: cwd => /"(?:references|angularCompilerOptions)"/.test(textIn(configAt(cwd, '.')) ?? ''),
  checksNothing,
  setups: place => [typeCheckSetup('tsc', place, !place.dependsOn(CHECKS_MORE_FILE_TYPES))],
} satisfies Tool;
