// Semgrep gives up on a rule after five seconds in one file, and drops all findings of a file that has over 10,000.
import type {Caps} from '../../model/caps.js';
import {withoutFlags} from '../../shapes/flags.js';
import {sequence} from '../../shapes/regexp.js';
import {underLintpipe} from '../builds/words.js';

/** How its warnings of this kind start, in JSON and SARIF. Its default text has only the timeouts. */
const GAVE_UP = /(?:Timeout|Too many matches|Out of memory|Stack overflow) (?:when running|at line|during) /;
const STARTS_WITH_GAVE_UP = sequence(/^/, GAVE_UP);

export const SKIP_LINES = [/Warning: \d+ (?<skip>timeout) error\(s\) in /, sequence(/(?<skip>\[WARN\] )/, GAVE_UP)];

export const caps: Caps = {
  tellsOfSkip: ({rule, message}) => rule === undefined && STARTS_WITH_GAVE_UP.test(message),
  findSkip({lines}) {
    const notification = lines.find(line => STARTS_WITH_GAVE_UP.test(line));
    return notification && `"${notification}"`;
  },
  wayOut({args = ['scan']}, sign = '') {
    if (/\btimeout\b/i.test(sign)) {
      return `Give it more time: ${underLintpipe(['semgrep', ...withoutFlags(args, '--timeout'), '--timeout=0'])}`;
    }
    return 'Narrow that rule, or add the file to .semgrepignore, and run it again.';
  },
};
