import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';
import {logEntry, untilFooter} from './stretches.js';

/** The name of a project may come before the file. Vitest's `FAIL` lines go on after it. */
const FILE_RESULT = /^(?:PASS|FAIL) +(?:\S+ +)?\S+\.[cm]?[jt]sx?(?: \([\d.]+ m?s(?:, .+)?\))?$/;
const SUITES = /^Test Suites: .*\d+ total$/;
const TESTS = /^Tests: +(?:\d+ \w+, )*\d+ total$/;
const FAILURE = /^(?:Test Suites|Tests): +\d+ failed, .*\d+ total$|^Jest: .*coverage threshold .* not met/;
/** With one file or `--verbose`, it prints each call of the console at once, on stdout, with the text indented below. */
const CONSOLE_CALL = /^console\.(?:log|info|warn|error|debug|trace|dir|assert|group|time|count)$/;

export const jest: Tool = {
  name: 'jest',
  runner: true,
  lines: () => ({
    banner: [/Snapshots: +(?:\d+ (?:passed|written|updated|obsolete), )*\d+ total$/, /Ran all test suites\b/],
    clean: [/No tests found, exiting with code 0$/],
  }),
  tests: {starts: [FILE_RESULT, SUITES, CONSOLE_CALL], follow, ownsStderrFrom: /^/},
};

function follow(first: string): TestFollower {
  if (!CONSOLE_CALL.test(first.trim())) return untilFooter({footer: TESTS, failure: FAILURE});
  const indent = ' '.repeat(first.search(/\S/) + 2);
  return logEntry(line => line === '' || line.startsWith(indent));
}
