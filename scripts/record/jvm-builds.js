// The logs of Maven and Gradle.
import {conda} from './expect.js';
import {labelled, rawDiagnostics} from './jvm-expected.js';

const SMELLY = 'smelly/shop/Cart.java';
/** What javac itself says of the same file. */
const compiled = (file, options = '-Xlint:all') => ({issues: rawDiagnostics(`javac ${options} -d classes ${file}`)});
const BAD = compiled('bad/shop/Cart.java');
const checks = file =>
  labelled(file, 'checkstyle', [
    [7, null, 'error', 'illegal pattern', 'RegexpSingleline'],
    [10, 43, 'error', 'Empty catch block', 'EmptyCatchBlock'],
  ]);
const PMD_FINDINGS = labelled(null, 'pmd', [
  [null, null, 'warning', 'shop.Cart: Avoid unused private fields', 'UnusedPrivateField'],
  [null, null, 'warning', 'shop.Cart: Do not call pure method', 'UselessPureMethodCall'],
  [null, null, 'warning', 'shop.Cart: Avoid empty catch blocks', 'EmptyCatchBlock'],
]);
const BUGS = labelled('Cart.java', 'spotbugs', [
  [7, null, 'error', 'String.trim() ignored', 'RV_RETURN_VALUE_IGNORED'],
  [null, null, 'warning', 'Unused field', 'UUF_UNUSED_FIELD'],
]);
const REPORT_ONLY =
  '-Dcheckstyle.failOnViolation=false -Dpmd.failOnViolation=false -Dpmd.printFailingErrors -Dspotbugs.failOnError=false';

const mvn = (file, words, expected) => ({file, command: `mvn -B -ntp ${words} 2>&1`, ...expected});
const maven = {
  name: 'maven',
  runs: [
    mvn('clean.txt', 'package checkstyle:check pmd:check spotbugs:check'),
    mvn('errors.txt', 'compile -Dcode=bad', BAD),
    {file: 'errors-colour.txt', command: 'mvn -ntp -Dstyle.color=always compile -Dcode=bad 2>&1', ...BAD},
    mvn('errors-quiet.txt', '-q compile -Dcode=bad', compiled('bad/shop/Cart.java', '-nowarn')),
    mvn('errors-forked.txt', 'compile -Dcode=bad -Dmaven.compiler.fork', BAD),
    mvn('warnings.txt', 'compile -Dcode=warn', compiled('warn/shop/Cart.java')),
    mvn('notes.txt', 'compile -Dcode=warn -Dlint=-g'),
    mvn(
      'werror.txt',
      'compile -Dcode=warn -Dmaven.compiler.failOnWarning',
      labelled('/repo/warn/shop/Cart.java', 'javac', [
        [4, 14, 'warning', 'found raw type'],
        [5, 36, 'warning', 'deprecated'],
        [null, null, 'error', '-Werror specified'],
      ]),
    ),
    mvn(
      'error-prone.txt',
      'compile -Dcode=smelly -Perror-prone',
      labelled(`/repo/${SMELLY}`, 'error-prone', [
        [4, 17, 'warning', 'is never read', 'UnusedVariable'],
        [10, 11, 'warning', 'should not be ignored', 'EmptyCatch'],
        [7, 18, 'error', 'must be used', 'ReturnValueIgnored'],
      ]),
    ),
    mvn(
      'kotlin.txt',
      'kotlin:compile -Dcode=kotlin -Dkotlin.compiler.daemon=false',
      labelled('/repo/kotlin/Cart.kt', 'kotlinc', [
        [1, 2, 'error', 'Cannot access'],
        [4, 19, 'error', 'Cannot access'],
        [4, 28, 'error', 'Unresolved reference'],
      ]),
    ),
    mvn('checkstyle.txt', 'checkstyle:check -Dcode=smelly', checks(SMELLY)),
    mvn(
      'checkstyle-console.txt',
      'checkstyle:check -Dcode=smelly -Dcheckstyle.consoleOutput',
      checks(`/repo/${SMELLY}`),
    ),
    mvn('pmd.txt', 'pmd:check -Dcode=smelly -Dpmd.printFailingErrors', {
      exit: 1,
      ...PMD_FINDINGS,
    }),
    mvn('spotbugs.txt', 'compile spotbugs:check -Dcode=smelly', BUGS),
    mvn('report-only.txt', `compile checkstyle:check pmd:check spotbugs:check -Dcode=smelly ${REPORT_ONLY}`, {
      labelled: 'model',
      issues: [checks(SMELLY), PMD_FINDINGS, BUGS].flatMap(({issues}) => issues),
    }),
    mvn('failed-tests.txt', 'test -Dsum=4 -Dcount=x', {exit: 2}),
    {
      file: 'surefire.xml',
      command: 'mvn -B -q test -Dsum=4 -Dcount=x >&2; sed "/<properties>/,/<.properties>/d" target/*/TEST-*.xml',
      ...labelled(null, null, [
        [null, null, 'error', 'parses: For input string'],
        [null, null, 'error', 'sums: expected:<3>'],
      ]),
    },
    mvn('bad-option.txt', 'compile -Dlint=--strict', {exit: 2}),
    mvn('bad-phase.txt', 'assemble', {exit: 2}),
  ],
};

const gradlew = (file, words, expected) => ({
  file,
  command: `gradle --no-daemon --console=plain ${words} 2>&1`,
  ...expected,
});
const unusedImport = name => ({
  file: {has: `${name}.java`},
  line: 1,
  severity: 'error',
  rule: 'UnusedImports',
  tool: 'checkstyle',
});
const gradle = {
  name: 'gradle',
  newest: conda('gradle'),
  runs: [
    gradlew('clean.txt', 'build'),
    gradlew('warnings.txt', 'classes -Pcode=warn', compiled('warn/Depot.java', '-Xlint:rawtypes')),
    gradlew('errors.txt', 'classes -Pcode=bad', compiled('bad/Depot.java', '-Xlint:rawtypes')),
    gradlew('checkstyle.txt', '-p shop :core:checkstyleMain', {labelled: 'model', issues: [unusedImport('Cart')]}),
    gradlew('continued.txt', '-p shop check --continue', {
      labelled: 'model',
      issues: [unusedImport('Cart'), unusedImport('Till')],
    }),
    gradlew('werror.txt', '-p shop check --continue -Pstrict', {
      labelled: 'model',
      issues: [
        {file: {has: 'Cart.java'}, line: 4, severity: 'warning', tool: 'javac'},
        {file: null, severity: 'error', message: {has: '-Werror specified'}, tool: 'javac'},
      ],
    }),
    gradlew('bad-task.txt', 'lint', {exit: 2}),
  ],
};

export const BUILDS = [maven, gradle];
