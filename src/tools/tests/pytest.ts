import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';
import {untilFooter} from './stretches.js';

const OUTCOME = String.raw`\d+ (?:subtests? )?(?:x?passed|x?failed|skipped|deselected|warnings?|errors?|rerun)`;
const COLLECTED = String.raw`[\d/]+ tests? collected(?: \(\d+ deselected\))?`;
const OUTCOMES = String.raw`(?:${OUTCOME}|${COLLECTED}|no tests (?:ran|collected))(?:, \d+ [a-z ]+)*`;
const SUMMARY = String.raw`${OUTCOMES} in [\d.]+(?:s| seconds)(?: \([\d:]+\))?`;

const HEADER = /^=+ test session starts =+$/;
const FRAMED_SUMMARY = new RegExp(`^=+ ${SUMMARY} =+$`);
const ANY_SUMMARY = new RegExp(`^(?:=+ )?${SUMMARY}(?: =+)?$`);
/** Alone, `2 errors in 0.1s` could be a linter's summary. */
const QUIET_SUMMARY = new RegExp(String.raw`(?=(?:\d+ failed, )?\d+ passed|\d+ failed|no tests ran)${SUMMARY}$`);
const FAILURE = new RegExp(
  [
    String.raw`^(?=.*(?:\b\d+ (?:subtests? )?(?:failed|errors?)\b|no tests ))(?:=+ )?${SUMMARY}(?: =+)?$`,
    String.raw`^!+ (?:KeyboardInterrupt|Interrupted: |_pytest\.outcomes\.Exit|stopping after )`,
    '^FAIL Required test coverage ',
  ].join('|'),
);
/** Under `-q`, a character for each test. */
const PROGRESS = /^[.sxXFEuR,]+ +\[ *\d+%\]$/;
const SECTION = /^=+ (?:warnings summary|FAILURES|ERRORS|PASSES|short test summary info) =+$/;

export const pytest: Tool = {
  name: 'pytest',
  commands: ['pytest', 'py.test'],
  runner: true,
  tests: {
    starts: [HEADER, PROGRESS, SECTION, FRAMED_SUMMARY, QUIET_SUMMARY],
    follow: first =>
      HEADER.test(first) ? untilFooter({header: HEADER, footer: FRAMED_SUMMARY, failure: FAILURE}) : followQuiet(),
    ownsStderrFrom: /^/,
  },
};

/** `-q` leaves out the header, and `-qq` the summary too. So the output may end after its progress or its warnings. */
function followQuiet(): TestFollower {
  const toSummary = untilFooter({header: HEADER, footer: ANY_SUMMARY, failure: FAILURE});
  let mayEnd = false;
  let hasRunAll = false;
  let showsFailure = false;
  return line => {
    if (line === undefined) return mayEnd ? 'unconfirmed' : 'inside';
    if (line === '') return 'inside';
    const isOwn = /^(?:=+|-+|_+|!+) .* [-=_!]+$|^- generated /.test(line) || ANY_SUMMARY.test(line);
    if (mayEnd && (!isOwn || HEADER.test(line))) return 'unconfirmed';
    // This is the progress of a later run.
    if (hasRunAll && PROGRESS.test(line)) return 'unconfirmed';
    showsFailure ||= PROGRESS.test(line) && /[FE]/.test(line);
    const endsProgress = PROGRESS.test(line) && line.endsWith('[100%]');
    hasRunAll ||= endsProgress;
    mayEnd = !showsFailure && (endsProgress || line.startsWith('-- Docs: https://docs.pytest.org/'));
    return toSummary(line);
  };
}
