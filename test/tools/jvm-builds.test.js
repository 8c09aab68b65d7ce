// Logs of versions and plugins that the recordings do not cover. Written after their layouts, and model-labelled.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {ROOT} from '../helpers/run.js';

const recording = name => fs.readFileSync(path.join(ROOT, 'fixtures/tools', name), 'utf8');
const indent = text => text.replaceAll(/^(?=.)/gm, '  ');

const failed = (task, output, cause) => `> Task :app:${task} FAILED
${output}
[Incubating] Problems report is available at: file:///repo/build/reports/problems/problems-report.html

FAILURE: Build failed with an exception.

* What went wrong:
Execution failed for task ':app:${task}'.
> ${cause}

* Try:
> Run with --scan to get full insights.

BUILD FAILED in 1m 4s
2 actionable tasks: 1 executed, 1 up-to-date
`;

/** All of the log is explained, so that it passes once its findings are hidden and the build is known to be complete. */
function reads(name, log, ...expected) {
  test(name, async () => {
    const {issues, notices} = await read(log, {assumeComplete: true});
    assert.deepEqual(
      issues.map(issue => `${brief(issue)} | ${issue.tool}`),
      expected,
    );
    assert.deepEqual(notices, []);
    assert.equal((await read(log, {failOn: 'never', assumeComplete: true})).exitCode, 0);
  });
}

const JAVAC = 'C:\\my app\\A.java:3: error: cannot find symbol\n  Van van;\n  ^\n  symbol: class Van\n1 error\n';
const VAN = 'C:\\my app\\A.java:3:3 | error | cannot find symbol | javac';
const RECAP = `Compilation failed; see the compiler output below.\n${indent(JAVAC)}`;
reads("Gradle's recap does not double the findings", failed('compileJava', JAVAC, RECAP), VAN);
reads('a finding that is only in the recap is kept', failed('compileJava', '', RECAP), VAN);

reads(
  'Kotlin under Gradle, today and before 1.8',
  failed(
    'compileKotlin',
    'w: file:///C:/my%20app/A.kt:3:5 Unused.\ne: /app/B.kt: (4, 6): None fits:\nfun b(): Int\n',
    'Compilation error. See log for more details',
  ),
  'C:/my app/A.kt:3:5 | warning | Unused. | kotlinc',
  '/app/B.kt:4:6 | error | None fits:\nfun b(): Int | kotlinc',
);

reads(
  'Checkstyle under Gradle',
  failed(
    'checkstyleMain',
    '[ant:checkstyle] [ERROR] /app/A.java:3:5: Too long. [LineLength]\n',
    `A failure occurred while executing org.gradle.Action
   > Checkstyle rule violations were found. See the report at: file:///app/main.html
     Checkstyle files with violations: 1
     Checkstyle violations by severity: [error:1]`,
  ),
  '/app/A.java:3:5 | error | Too long. | LineLength | checkstyle',
);

reads(
  'PMD under Gradle',
  failed(
    'pmdMain',
    '/app/A.java:3:\tDeep:\tToo deep\n',
    '1 PMD rule violations were found. See the report at: file:///app/main.html',
  ),
  '/app/A.java:3 | error | Too deep | Deep | pmd',
);

reads(
  'detekt 2 under Gradle',
  failed('detekt', 'e: /app/A.kt:3:5 Too deep. [NestedBlockDepth]\n', 'Analysis failed with 1 issues.'),
  '/app/A.kt:3:5 | error | Too deep. | NestedBlockDepth | detekt',
);

reads(
  'ktlint under Gradle',
  failed(
    'ktlintMainSourceSetCheck',
    '/app/A.kt:3:5 Wildcard import (standard:no-wildcard-imports)\n',
    'KtLint found code style violations. Please see the following reports:',
  ),
  '/app/A.kt:3:5 | error | Wildcard import | standard:no-wildcard-imports | ktlint',
);

reads(
  'Maven 3.9 on Windows, with two modules',
  `[INFO] Scanning for projects...
[INFO] Reactor Build Order:
[INFO] 
[INFO] shop                                                               [pom]
[INFO] Building cart 1.0-SNAPSHOT                                         [2/2]
[INFO]   from cart\\pom.xml
[INFO] --- compiler:3.13.0:compile (default-compile) @ cart ---
[WARNING] File encoding has not been set, using platform encoding UTF-8, i.e. build is platform dependent!
[WARNING] /C:/shop/cart/A.java:[3,5] unchecked cast
[INFO] Reactor Summary for shop 1.0-SNAPSHOT:
[INFO] shop ............................................... SUCCESS [  0.101 s]
[INFO] BUILD SUCCESS
`,
  'C:/shop/cart/A.java:3:5 | warning | unchecked cast | javac',
);

test("of a passing build, only its tests' output is passed on", async () => {
  const {exitCode, notices} = await read(recording('maven/clean.txt'));
  assert.equal(exitCode, 0);
  assert.match(notices[0], /T E S T S$/);
  assert.match(notices.at(-1), /Tests run: 4, Failures: 0, Errors: 0, Skipped: 1$/);
});

test('a passing build gives no notice', async () => {
  for (const name of ['maven/notes.txt', 'maven/warnings.txt', 'gradle/clean.txt', 'gradle/warnings.txt']) {
    const {exitCode, notices} = await read(recording(name));
    assert.deepEqual({exitCode, notices}, {exitCode: 0, notices: []}, name);
  }
});

test('no policy hides a build that failed on more than its findings', async () => {
  for (const log of [
    JAVAC + failed('test', '', 'There were failing tests.'),
    JAVAC + failed('compileTestJava', '', "Could not resolve all files for configuration ':app:testCompileClasspath'."),
    recording('maven/checkstyle.txt') + recording('maven/bad-option.txt'),
    recording('maven/checkstyle.txt').replace('You have 2', 'You have 3'),
    recording('pmd/syntax.txt'),
    recording('spotbugs/clean.xml').replace('errors="0"', 'errors="1"'),
  ])
    assert.equal((await read(log, {failOn: 'never', assumeComplete: true})).exitCode, 2, log);
  const cut = `${JAVAC}only showing the first 1 errors, of 2 total; use -Xmaxerrs if you would like to see more\n`;
  assert.equal((await read(cut, {failOn: 'never'})).exitCode, 2);
});

test("SpotBugs' paths start at the source folder that its report names", async () => {
  const xml = recording('spotbugs/messages.xml').replace('</Project>', '<SrcDir>/app/src</SrcDir></Project>');
  const {issues} = await read(xml);
  assert.deepEqual([...new Set(issues.map(({file}) => file))], ['/app/src/shop/Stock.java']);
  assert.equal(
    brief(issues[0]),
    '/app/src/shop/Stock.java:17 | warning | Dead store to total in shop.Stock.Count() | DLS_DEAD_LOCAL_STORE',
  );
});
