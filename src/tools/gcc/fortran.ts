import type {BlockParser} from '../../model/format.js';
import {takeBracket} from '../../shapes/markers.js';

const PLACE = /^(?<file>\S.*\.(?:f(?:or|pp|tn|77|9[05]|0[38]|18)?|inc|h)):(?<line>\d+):(?<column>\d+)(?:-\d+)?:\s*$/i;
const LABEL = /^(?<severity>Warning|Error|Fatal Error): (?<message>.*)/;
const FRAME = /^(?:\s|$|\.{6}$)/;
/** Two places, each with its frame. */
const MAX_LINES = 16;

/** gfortran puts the place and its frame first, and the message last. The place of `(2)` may have a frame of its own. */
export const fortranBlocks: BlockParser = {
  kind: 'block',
  starts: PLACE,
  continues(line, earlier) {
    if (earlier.length >= MAX_LINES || LABEL.test(earlier.at(-1) ?? '')) return false;
    return FRAME.test(line) || PLACE.test(line) || LABEL.test(line);
  },
  read(lines) {
    const {severity, message: text} = LABEL.exec(lines.at(-1) ?? '')?.groups ?? {};
    if (text === undefined) return undefined;
    const [place, ...others] = lines.map(line => PLACE.exec(line)?.groups).filter(groups => groups !== undefined);
    const {message, marker} = takeBracket(text.trimEnd(), /^-W[\w=+-]+$/);
    const issue = {
      ...place,
      severity: severity === 'Warning' ? 'warning' : 'error',
      message,
      rule: marker?.replace('-Werror=', '-W'),
      related: others.map(other => ({...other, message: '(2)'})),
    };
    return {issues: [{...issue, unfinished: severity === 'Fatal Error' ? 'file' : undefined}]};
  },
};
