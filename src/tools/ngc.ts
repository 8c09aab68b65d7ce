import type {BuildRun} from '../model/build.js';
import type {Gap} from '../model/plan.js';
import type {Tool} from '../model/tool.js';
import {followMessage, inTurn} from '../shapes/follow.js';
import {needing} from '../shapes/needs.js';
import {row} from '../shapes/row.js';
import {followTypeScriptFrame} from '../shapes/typescript-frame.js';
import tsc from './tsc.js';
import {configAt, readJson} from './tsc/projects.js';
import {underLintpipe} from './builds/words.js';

const BUNDLE_FAILED = /Application bundle generation failed\. /;
const LEVEL = /^(?:Error|Warning): (?=.* - (?:error|warning) (?:TS|NG)\d)|^ERROR in /;

/** `file:1:2 - error NG8001: message`. The later lines of a message have no indent. */
const rows = row({
  forms: ['space', 'paren'],
  label: /^\s*(?:- )?(?<severity>error|warning) (?<rule>(?:NG|TS)\d+): /,
  follow: inTurn(followMessage, followTypeScriptFrame),
});

/** The Angular CLI's webpack builder puts a level before the path. */
const labelled = needing(
  {pattern: LEVEL},
  {
    ...rows,
    parse: text => (LEVEL.test(text) ? rows.parse(text.replace(LEVEL, '')) : undefined),
  },
);

export default {
  name: 'ngc',
  aliases: ['angular'],
  commands: ['ngc', 'ng build'],
  recorded: '22.3.4',
  checksTypes: true,
  formats: [
    {name: 'ngc', parser: labelled, rank: 'marked', description: "Angular's compiler, through ng build"},
    {
      name: 'ngc',
      parser: {...rows, detect: text => /(?:error|warning) NG\d/.test(text)},
      description: "Angular's compiler",
    },
    ...tsc.formats,
  ],
  lines: () => ({
    banner: [/[❯✔] Building\.\.\.$/],
    failed: [BUNDLE_FAILED],
  }),
  syntaxErrors: [{rule: /^NG5002$/}],
  stopped: tsc.stopped,
  stopsEarly: tsc.stopsEarly,
  lineEnds: 'ecmascript',
  ruleLink(rule) {
    return /^NG81\d\d$/.test(rule) ? `https://angular.dev/extended-diagnostics/${rule}` : undefined;
  },
  workLeft,
} satisfies Tool;

/** ngc checks the templates only if the TypeScript has no errors, and `ng build` bundles only if neither has any. */
function workLeft(run: BuildRun): Gap | undefined {
  const {program = 'ngc', args = [], errors, lines} = run;
  const hasErrors = errors.some(({tool}) => tool === 'ngc' || tool === 'tsc');
  if ((hasErrors && args[0] === 'build') || lines.some(line => BUNDLE_FAILED.test(line))) {
    return {
      problem: 'the application was not bundled, because ng build stopped at the errors.',
      wayOut: `Check it with the compiler alone: ${underLintpipe(['ngc', '-p', 'tsconfig.app.json', '--noEmit'])}`,
    };
  }
  if (!hasErrors || !(run.args ?? showsNgc(run))) return undefined;
  const hasCheckedTemplates = errors.some(({file, rule}) => file.endsWith('.html') || rule?.startsWith('NG'));
  if (hasCheckedTemplates) return undefined;
  const command = underLintpipe([program, ...args], '--assume-complete');
  return {
    problem: 'the templates may not have been checked, because ngc stops at errors in the TypeScript.',
    wayOut: `Fix those errors. If they are all in inline templates, say so: ${command}`,
  };
}

/** In a pipe, tsc prints frames only under `--pretty`, and then a summary too. ngc always prints frames, and no summary. */
function showsNgc({cwd, errors, lines}: BuildRun): boolean {
  const isLikeNgc = errors.some(({hasFrame}) => hasFrame) && !lines.some(line => /^Found \d+ errors?\b/.test(line));
  return isLikeNgc && 'angularCompilerOptions' in readJson(configAt(cwd, '.'));
}
