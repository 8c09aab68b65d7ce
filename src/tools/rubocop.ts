import type {Tool} from '../model/tool.js';
import {followFrame, followMessage, inTurn} from '../shapes/follow.js';
import {row} from '../shapes/row.js';

/** `file:1:2: C: [Correctable] Style/Name: message`, with or without a code frame. */
const rows = row({
  label: /^(?<severity>[IRCWEF]): (?:\[(?<state>Correctable|Corrected|Todo)\] )?(?:(?<rule>[A-Z]\w*(?:\/\w+)+): )?/,
  severities: {I: 'info', R: 'info', C: 'info', W: 'warning'},
  // It fails on every offence that is left, down to `refactor`.
  refine: (found, {severity, state}) => ({...found, strict: severity !== 'I' && state !== 'Corrected'}),
  follow: inTurn(
    // A syntax error has a second line, which names the parser in use.
    (found, lines) => followMessage(found, lines.slice(0, lines[0]?.startsWith('(Using Ruby ') ? 1 : 0)),
    followFrame,
  ),
});

export default {
  name: 'rubocop',
  formats: [{name: 'rubocop', parser: rows, description: 'RuboCop'}],
  lines: {
    banner: [/Inspecting \d+ files?$/],
    summary: [/\d+ files? inspected, (?<total>\d+|no) offenses? detected/],
    detail: [/\.*[CWEFRI][.CWEFRI]*$/, /Offenses:$/],
    crash: [/An error occurred while \S+ cop was inspecting/],
  },
  strict: true,
  syntaxErrors: [{rule: /^Lint\/Syntax$/}],
} satisfies Tool;
