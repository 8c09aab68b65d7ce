import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';
import {untilFooter} from './stretches.js';

const HEADER = /^Test project (?:\/|[A-Z]:)/;
const RESULT = /^\d+% tests passed(?:, \d+ tests? failed)? out of \d+$/;
/** `Total Tests` ends the list of `ctest -N`. */
const FOOTER = new RegExp(String.raw`${RESULT.source}|^Total Tests: \d+$|^No tests were found!!!$`);

export const ctest: Tool = {
  name: 'ctest',
  runner: true,
  lines: () => ({
    banner: [
      /Internal ctest changing into directory: /,
      /UpdateCTestConfiguration +from /,
      /Total Test time \(real\) = /,
    ],
    aside: [/\d+ - \S+ \((?:Skipped|Disabled)\)$/],
  }),
  tests: {starts: [HEADER, RESULT], follow},
};

function follow(): TestFollower {
  const toFooter = untilFooter({header: HEADER, footer: FOOTER, failure: /^\d+% tests passed, [1-9]\d* tests? failed/});
  let lines = 0;
  return line => {
    // With no tests, stdout has only the header.
    if (line === undefined && lines === 1) return 'unconfirmed';
    lines++;
    return toFooter(line);
  };
}
