interface FailureSign {
  readonly name: string;
  readonly pattern: RegExp;
  /** Every line that the pattern matches has one of these words. A line with none is not tried. */
  readonly needs: string;
  readonly matches: readonly string[];
  readonly ignores: string;
}

/** The ways in which a line says that something failed, in any case of letters. A test runs the examples. */
export const FAILURE_SIGNS: readonly FailureSign[] = [
  {
    name: 'a verb of failure',
    pattern:
      /(?<![\w-]|\b(?:a|the|any|for|on|only) )(?:failed|errored|aborted|aborting|crashed|unsuccessful|timed out)(?![\w-])/,
    needs: 'failed|errored|abort|crashed|unsuccessful|timed',
    matches: ['Lint failed', 'It errored', 'Aborting', 'Worker crashed', 'Run unsuccessful', 'Task timed out'],
    ignores: 'Rerun the failed tests',
  },
  {
    name: 'a failure as a label or a count',
    pattern:
      /^\W*(?:fail(?:ure|ures|ing)?(?:[:!\]]| +[1-9]|$)|not ok\b)|\b(?:build|check|lint|compilation) failure|\b[1-9]\d* (?:\w+ )?fail(?:s|ing|ures?)?\b/,
    needs: 'fail|not ok',
    matches: ['FAILURE: see above', 'not ok', 'Compilation failure', '2 tests failing'],
    ignores: 'failure is handled below',
  },
  {
    name: 'a number of failures or an exit status',
    pattern: /\bfailures?[:=] ?[1-9]|\b(?:exit(?:ed)?(?: with)?|non-zero exit) (?:exit )?(?:code|status):? [1-9]/,
    needs: 'failure|exit',
    matches: ['Tests run: 3, Failures: 2', 'exited with code 3'],
    ignores: 'exited with code 0',
  },
  {
    name: 'an error as a label',
    pattern:
      /^\W*(?:(?:[\w-]+ )?error|fatal)(?:\]|\[|:| #?\d| (?:occurred|while|when|in|at|\w+ing(?<!handling|reporting|logging))\b)|: (?:fatal )?error(?::| \[)/,
    needs: 'error|fatal',
    matches: ['Parse error: bad token', 'fatal: bad object', 'cc1: error: bad flag'],
    ignores: 'Error handling is on',
  },
  {
    name: 'findings with no number',
    pattern:
      /\b(?:errors|problems|issues|violations|offenses) (?:were )?(?:found|detected|occurred|emitted)\b(?!\W+\d)(?<!\b(?:no|\d+) (?:\w+ ){1,5}\w+)/,
    needs: 'errors|problems|issues|violations|offenses',
    matches: [
      'Errors occurred',
      'Problems were found',
      'Style issues found',
      'Violations detected',
      'Offenses detected',
    ],
    ignores: 'No style issues found',
  },
  {
    name: 'a result with findings',
    pattern: /\b(?:found|with) (?:some )?(?:errors|problems|issues|violations)\b(?![-:=])/,
    needs: 'errors|problems|issues|violations',
    matches: ['Finished with errors', 'Found some problems'],
    ignores: 'Finished with errors=none',
  },
  {
    name: 'a refusal',
    pattern:
      /^(?:\S+: )?(?:cannot|can't|could not|couldn't|unable to|invalid|unknown option|unrecognized|usage:):?(?: |$)(?!.*\b(?:default|falling back|skipping|ignoring|retrying))/,
    needs: "cannot|can't|could|unable|invalid|unknown|unrecognized|usage:",
    matches: [
      'cannot open it',
      "can't open it",
      'Could not open it',
      'Unable to start',
      'lint: invalid choice',
      'unknown option x',
      'unrecognized flag',
      'Usage: lint',
    ],
    ignores: 'Cannot find a config, falling back to mine',
  },
  {
    name: 'an error of the system',
    pattern: /\b(?:no such file or directory|permission denied|out of memory|does not exist$|directory not found)/,
    needs: 'such|denied|memory|exist|found',
    matches: [
      'a: No such file or directory',
      'Permission denied',
      'Out of memory',
      'The path does not exist',
      'Directory not found',
    ],
    ignores: 'It does not exist yet',
  },
  {
    name: 'a check that did not pass',
    pattern: /\b(?:not|n't) (?:successful|pass|succeed)\b|\bfollowing files (?:need|have|are not|would)/,
    needs: 'successful|pass|succeed|following',
    matches: ['It was not successful', 'Lint did not pass', 'It did not succeed', 'The following files need work'],
    ignores: 'The following files were read',
  },
  {
    name: 'a formatter that would change something',
    pattern:
      /\bwould (?:be )?reformat|\b(?:not|incorrectly|badly|improperly) (?:\w+ly )?(?:formatted|sorted)\b|\b(?:needs?|requires?) (?:re)?formatting/,
    needs: 'format|sorted',
    matches: ['Would reformat it', 'Imports are incorrectly sorted', 'It needs formatting'],
    ignores: 'All is formatted',
  },
];
