import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';
import {logEntry, untilFooter} from './stretches.js';

const HEADER = /^ *RUN +v\d+\.\d+\.\d+\S* \S/;
const FILES = /^ *Test Files +\d+ [a-z]+(?: \| \d+ [a-z]+)* \(\d+\)$/;
const FOOTER = /^ +Duration +[\d.]+m?s\b|^No test files found, exiting with code \d$/;
const FAILURE =
  /^ +(?:(?:Test Files|Tests|Type Errors) +\d+ failed|Errors +\d+ errors?$)|^No test files found, exiting with code 1$/;
/** The heading of what a test logs. Where stderr is read apart, this is all that marks it. */
const LOGGED = /^std(?:out|err) \| \S/;

export const vitest: Tool = {
  name: 'vitest',
  runner: true,
  tests: {starts: [HEADER, FILES, LOGGED], follow, ownsStderrFrom: /^/},
};

function follow(first: string): TestFollower {
  if (LOGGED.test(first)) return logEntry(line => line !== '');
  const toFooter = untilFooter({header: HEADER, footer: FOOTER, failure: FAILURE});
  let hasOnlyHeader = true;
  return line => {
    // With no test files, stdout may have no more.
    if (line === undefined && hasOnlyHeader) return 'unconfirmed';
    hasOnlyHeader &&= line === first || line === '';
    return toFooter(line);
  };
}
