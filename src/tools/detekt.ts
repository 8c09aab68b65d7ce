import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {takeBracket} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

/** `A.kt:1:2: message [Rule]`, with no severity. kotlinc's format reads the rows of detekt 2. */
export const detektRows: Format = {
  name: 'detekt',
  description: 'detekt',
  parser: row({
    detect: text => text.includes('.kt') && /\.kts?:\d+:\d+: (?!(?:error|warning): )/i.test(text),
    rule: text => takeBracket(text, /^[A-Z][a-z]\w+$/),
    needsRule: true,
  }),
};

export default {
  name: 'detekt',
  commands: ['detekt', 'detekt-cli'],
  recorded: '1.23.8',
  formats: [detektRows],
  lines: () => ({
    // A finding may weigh more than 1.
    found: [/(?:> )?(?:Analysis|Build) failed with \d+ (?:weighted )?issues/],
    crash: [/(?:> )?Run failed with \d+ invalid config propert/],
  }),
  findingsExit: [2],
  strict: true,
} satisfies Tool;
