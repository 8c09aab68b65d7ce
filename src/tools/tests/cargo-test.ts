import type {TestOutput} from '../../model/test-output.js';
import {untilFooter} from './stretches.js';

const HEADER = /^running \d+ tests?$/;
const RESULT = /^test result: (?:ok|FAILED)\. \d+ passed; /;
/** From cargo, on stderr. It is the only word of a test program that has died. */
const TARGET_FAILED = /^error: (?:(?:doc)?test failed, to rerun pass |\d+ targets? failed:)/;
const FOOTER = new RegExp(`${RESULT.source}|${TARGET_FAILED.source}`);

/** cargo names each test program as it starts it. */
export const TEST_PROGRAM = /^\s*(?:Running (?:unittests )?\S+\.rs \(\S.*\)|Doc-tests \S+)$/;

export const cargoTests: TestOutput = {
  starts: [HEADER, RESULT, TARGET_FAILED],
  follow: () =>
    untilFooter({
      header: HEADER,
      footer: FOOTER,
      failure: /^test result: FAILED|^error: .*(?:to rerun|targets? failed)/,
    }),
  // All is compiled before the first test runs.
  ownsStderrFrom: TEST_PROGRAM,
};
