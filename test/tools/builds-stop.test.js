// Whether a filter may pass a build that has failed. The logs of .NET, Gradle and Maven are recorded. The others are cut
// down to the lines that decide, and conformance/builds-stop.test.js runs the real tools.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {lintpipe, ROOT, tempDir, writeFiles} from '../helpers/run.js';

const PIPE = undefined;
const COMPLETE = undefined;
const fixture = name => path.join(ROOT, 'fixtures/tools', name);
const recording = name => fs.readFileSync(fixture(name), 'utf8');

/**
 * Replays a log under `--fail-on never`: through a stand-in for the command, or in a pipe. `files` is a folder of
 * fixtures or the project's files. Each of `says` must be in the refusal; with none, the run must pass.
 */
function check(name, {files = {}, log, status = 1}, command, ...says) {
  test(`${name}: ${command ?? 'in a pipe'}`, {skip: process.platform === 'win32'}, t => {
    const cwd = tempDir(t, typeof files === 'string' ? {} : files);
    if (typeof files === 'string') fs.cpSync(fixture(files), cwd, {recursive: true});
    const input = log.replaceAll('/repo', cwd);
    const words = command?.split(' ') ?? [];
    if (command) {
      const standIn = `node_modules/.bin/${words[0]}`;
      writeFiles(cwd, {'build.log': input, [standIn]: `#!/bin/sh\ncat build.log\nexit ${status}\n`});
      fs.chmodSync(path.join(cwd, standIn), 0o755);
    }
    const result = lintpipe(['--fail-on', 'never', ...(command ? ['--', ...words] : [])], {cwd, input});
    assert.equal(result.status, says[0] === COMPLETE ? 0 : 2, result.stderr);
    for (const text of says.filter(Boolean)) assert.ok(result.stderr.includes(text), `${text}\n${result.stderr}`);
  });
}

// cargo

const LINT = 'error: unneeded `return` statement\n --> src/lib.rs:2:5\n  |\n2 |     return 1;\n  |     ^^^^^^^^\n\n';
const manifest = (name, more = '') => `[package]\nname = "${name}"\n${more}`;
const cargo = (files, name, target, before = '') => ({
  files,
  status: 101,
  log: `${before}${LINT}error: could not compile \`${name}\` (${target}) due to 1 previous error\n`,
});
const LIBRARY = {'Cargo.toml': manifest('shop'), 'src/lib.rs': ''};
const WITH_PROGRAM = {...LIBRARY, 'src/main.rs': ''};
const WITH_TESTS = {...LIBRARY, 'tests/api.rs': ''};
const WORKSPACE = {
  'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nunits = {path = "crates/units"}\n',
  'crates/units/Cargo.toml': manifest('units'),
  'crates/units/src/lib.rs': '',
  'crates/till/Cargo.toml': manifest('till', '[dependencies]\nunits.workspace = true\n'),
  'crates/till/src/lib.rs': '',
};
const WITH_THIRD = {...WORKSPACE, 'crates/tags/Cargo.toml': manifest('tags'), 'crates/tags/src/lib.rs': ''};
const DENY = 'cargo clippy -- -D warnings';
const inUnits = cargo(WORKSPACE, 'units', 'lib');

check('one crate', cargo(LIBRARY, 'shop', 'lib'), DENY, COMPLETE);
check('one crate', cargo(LIBRARY, 'shop', 'lib'), PIPE, COMPLETE);
check('one crate', cargo(LIBRARY, 'shop', 'lib'), 'cargo test', 'no test has run');
check('unit tests that never started', cargo(LIBRARY, 'shop', 'lib'), 'cargo clippy --all-targets', '--keep-going');
check('a finding in unit tests', cargo(LIBRARY, 'shop', 'lib test'), 'cargo clippy --all-targets', COMPLETE);
check(
  'a library before its program',
  cargo(WITH_PROGRAM, 'shop', 'lib'),
  DENY,
  '"shop" (bin "shop")',
  'warning -- cargo clippy\n',
);
check('a library before its program', cargo(WITH_PROGRAM, 'shop', 'lib'), 'cargo clippy --lib', COMPLETE);
check('a program after its library', cargo(WITH_PROGRAM, 'shop', 'bin "shop"'), DENY, COMPLETE);
check('a library with tests', cargo(WITH_TESTS, 'shop', 'lib'), DENY, COMPLETE);
check('a library with tests', cargo(WITH_TESTS, 'shop', 'lib'), 'cargo clippy --tests --keep-going', 'test "api"');
check('a build script', cargo({...LIBRARY, 'build.rs': ''}, 'shop', 'build script'), DENY, '"shop" (lib)');
check('a dependency', inUnits, PIPE, '"till" (lib)');
check('a dependency', inUnits, 'cargo clippy --keep-going -- -D clippy::all', '-- -W clippy::all');
check('a dependency', inUnits, 'cargo clippy', '-- --cap-lints=warn');
check('a dependency', inUnits, 'cargo check -p till', 'RUSTFLAGS=--cap-lints=warn');
check('a dependency', inUnits, 'cargo clippy -p units', COMPLETE);
check('a dependency', inUnits, 'cargo clippy --workspace --exclude till', COMPLETE);
check('a dependency', inUnits, 'cargo clippy --manifest-path crates/units/Cargo.toml', COMPLETE);
check('the last crate', cargo(WORKSPACE, 'till', 'lib'), DENY, COMPLETE);
check(
  'a crate on its own',
  cargo(WITH_THIRD, 'till', 'lib'),
  DENY,
  '"tags" (lib)',
  'clippy --keep-going -- -D warnings',
);
check('a crate on its own', cargo(WITH_THIRD, 'till', 'lib'), 'cargo clippy --keep-going', COMPLETE);
check(
  'a crate that has started',
  cargo(WITH_THIRD, 'till', 'lib', '    Checking tags v0.1.0 (/repo)\n'),
  DENY,
  COMPLETE,
);
check(
  'the short format',
  {...inUnits, log: inUnits.log.replace(LINT, 'crates/units/src/lib.rs:2:5: error: unneeded `return` statement\n')},
  PIPE,
  '"till" (lib) may not',
);
check('no manifest', cargo({}, 'units', 'lib'), PIPE, 'other crates');

// Maven

const execution = (plugin, phase) =>
  `<plugin><artifactId>maven-${plugin}-plugin</artifactId><executions><execution>` +
  `${phase ? `<phase>${phase}</phase>` : ''}<goals><goal>check</goal></goals></execution></executions></plugin>`;
const pom = (plugins, more = '') =>
  `<project><artifactId>shop</artifactId>${more}<build><plugins>${plugins.join('')}</plugins></build></project>`;
const DIRECT = {files: 'maven/src', log: recording('maven/checkstyle.txt')};
const bound = (...plugins) => ({
  files: {'pom.xml': pom(plugins)},
  log: DIRECT.log.replaceAll('(default-cli)', '(default)'),
});
const withLine = (line, times = 1) => ({...DIRECT, log: `${line}\n`.repeat(times) + DIRECT.log});
const QUIET = {
  files: {'pom.xml': pom([], '<modules><module>app</module></modules>')},
  log: DIRECT.log.replaceAll(/^.*\[INFO\].*\n/gm, ''),
};
const SKIPPED = '[INFO] app ................................................ SKIPPED';
const DOWNLOAD = '[INFO] Downloading from central: a.jar';
/** Without it, javac itself may have stopped early. */
const GO_ON = '-XDshould-stop.ifError=FLOW';
const COMPILER = {
  files: {'pom.xml': pom([], `<properties><lint>${GO_ON}</lint></properties>`)},
  log: recording('maven/werror.txt'),
};

check('a direct goal', DIRECT, 'mvn -B checkstyle:check', COMPLETE);
check('a direct goal', DIRECT, PIPE, COMPLETE);
check('a direct goal', DIRECT, 'mvn compile checkstyle:check -D code=smelly', COMPLETE);
check('a direct goal', DIRECT, 'mvn checkstyle:check pmd:check', '"pmd:check" may not have run');
check('a skipped module', withLine(SKIPPED), 'mvn -fae checkstyle:check', 'Maven skipped "app"');
check('modules under -q', QUIET, 'mvn -q checkstyle:check', 'later modules', '-- mvn checkstyle:check -D');
check('modules under -q', QUIET, 'mvn -q -fn checkstyle:check', COMPLETE);
check(
  'an early phase',
  bound(execution('checkstyle', 'validate')),
  'mvn verify',
  'verify -Dcheckstyle.failOnViolation=false',
);
check('an early phase', bound(execution('checkstyle', 'validate')), PIPE, 'later phases');
check('an early phase', bound(execution('checkstyle', 'validate')), 'mvn validate', COMPLETE);
check('the last goal', bound(execution('pmd'), execution('checkstyle')), 'mvn clean verify', COMPLETE);
check('the last goal', bound(execution('checkstyle')), PIPE, COMPLETE);
check('a goal of the same phase', bound(execution('checkstyle'), execution('pmd')), 'mvn verify', 'pmd:check may not');
check('a goal that no POM here binds', bound(), 'mvn verify', 'the rest of "verify"');

const PARENT = '<parent><groupId>org.shop</groupId><artifactId>base</artifactId><version>1</version></parent>';
const withParent = (...plugins) => ({
  ...bound(),
  files: {
    'pom.xml': pom([execution('checkstyle')], PARENT),
    'm2/org/shop/base/1/base-1.pom': pom(plugins).replace('shop', 'base'),
  },
});
const VERIFY = 'mvn verify -Dmaven.repo.local=m2';
check("a parent's goal that comes first", withParent(execution('pmd')), VERIFY, COMPLETE);
check(
  "a parent's goal that comes later",
  withParent(execution('checkstyle'), execution('pmd')),
  VERIFY,
  'pmd:check may',
);
check('a parent that is nowhere', withParent(), `${VERIFY}/empty`, 'a parent POM that lintpipe cannot find');

check('the compiler', COMPILER, 'mvn compile', COMPLETE);
check('the compiler', COMPILER, 'mvn test', 'the rest of "test"');
check('plugins that only report', {log: recording('maven/report-only.txt'), status: 0}, 'mvn verify', COMPLETE);
check('a long log', withLine(DOWNLOAD, 12_000), PIPE, COMPLETE);
check('a long log with a skipped module', withLine(`${DOWNLOAD}\n`.repeat(12_000) + SKIPPED), PIPE, 'skipped "app"');
check('a log that is too long to keep', withLine(DOWNLOAD, 200_001), PIPE, 'too long');

// Gradle

const gradle = name => ({files: 'gradle/src', log: recording(`gradle/${name}.txt`)});
check('one task', gradle('checkstyle'), 'gradle -p shop :core:checkstyleMain', COMPLETE);
check('one task in each project', gradle('checkstyle'), 'gradle -p shop checkstyleMain', 'checkstyleMain --continue');
check('two failed checks', gradle('continued'), 'gradle -p shop check --continue', COMPLETE);
check('two failed checks', gradle('continued'), 'gradlew -p shop check', 'gradlew -p shop check --continue');
check('two failed checks', gradle('continued'), PIPE, 'later tasks');
check('the compiler', gradle('werror'), 'gradle -p shop check --continue', '":core:compileJava" failed', '-Werror');
check(
  'the compiler',
  {...gradle('errors'), files: {'build.gradle': `compileJava.options.compilerArgs << '${GO_ON}'`}},
  'gradle compileJava',
  COMPLETE,
);

const withScript = script => ({...gradle('continued'), files: {'app/build.gradle': script}});
check(
  'tests that wait for a check',
  withScript('test.dependsOn checkstyleMain'),
  'gradle check --continue',
  'ignoreFailures',
);
check(
  'a check that is added',
  withScript('tasks.named("check") {\n  dependsOn("pmdMain")\n}'),
  'gradle check --continue',
  COMPLETE,
);
check(
  "tests that the build's own plugin makes wait",
  {...gradle('continued'), files: {'buildSrc/src/main/java/Order.java': 'test.dependsOn("checkstyleMain");'}},
  'gradle check --continue',
  'ignoreFailures',
);
const WITHOUT_TESTS = {...gradle('continued'), log: gradle('continued').log.replace(/.*:core:test NO.*\n/, '')};
check('tests that never started', WITHOUT_TESTS, 'gradle -p shop check --continue', 'ignoreFailures');
check('tests that are left out', WITHOUT_TESTS, 'gradle -p shop check --continue -x test', COMPLETE);
check('a task that never started', gradle('continued'), 'gradle -p shop check audit --continue', '"audit"');

// MSBuild

const dotnet = name => ({files: 'msbuild/src', log: recording(`msbuild/${name}.txt`)});
const STRICT = 'dotnet build -p:TreatWarningsAsErrors=true';
check(
  'a project that others need',
  dotnet('stopped'),
  STRICT,
  '"Shop" may not',
  'build --no-incremental -p:TreatWarningsAsErrors=false',
);
check('a project that others need', dotnet('stopped'), PIPE, '"Shop" may not');
check('a project that others need', dotnet('stopped'), 'dotnet build Shop/Shop.csproj', '"Shop" may not');
check('a project that others need', dotnet('stopped'), 'dotnet build Bakery', COMPLETE);
check('the last project', dotnet('errors'), 'dotnet build', COMPLETE);
check('every project', dotnet('warnaserror'), 'dotnet build -warnaserror', COMPLETE);

const SHARED_REFERENCE = {
  'Bakery/Bakery.csproj': '',
  'Shop/Shop.csproj': '',
  'Shop/Directory.Build.props': '<ProjectReference Include="$(Root)/Bakery/Bakery.csproj" />',
};
check('a reference in shared settings', {...dotnet('stopped'), files: SHARED_REFERENCE}, PIPE, '"Shop" may not');

// Ninja, CMake and Xcode

const UNUSED = "a.c:1:17: error: unused variable 'u' [-Werror=unused-variable]\n";
const ninja = (step, after, end) => ({
  log: `${step} cc a.c\nFAILED: a.o\n${UNUSED}${after}ninja: build stopped: ${end}.\n`,
});
const NO_PROGRESS = 'cannot make progress due to previous errors';
check(
  'the first step',
  ninja('[1/3]', '', 'subcommand failed'),
  'ninja -C out',
  "2 of Ninja's 3 steps",
  '-- ninja -C out',
);
check('the last step', ninja('[3/3]', '', 'subcommand failed'), PIPE, COMPLETE);
check('every step', ninja('[1/2]', '[2/2] cc b.c\n', NO_PROGRESS), 'ninja -k 0', COMPLETE);
check('all but the link', ninja('[1/3]', '[2/3] cc b.c\n', NO_PROGRESS), 'cmake --build out -- -k 0', '1 of');
check('a second start', ninja('[1/2] cc\n[2/2] cc\n[1/2]', '', 'subcommand failed'), PIPE, 'later steps');
check('no count', ninja('', '', 'subcommand failed'), PIPE, 'later steps');

const make = (folder, target, recipe = '') => ({
  files: {[`out/CMakeFiles/${folder}.dir/build.make`]: recipe},
  status: 2,
  log: `${UNUSED}gmake[2]: *** [CMakeFiles/${folder}.dir/build.make:2: CMakeFiles/${target}] Error 1\ngmake: *** [Makefile:91: all] Error 2\n`,
});
const LINT_TARGET = 'cmake --build out --target lint';
check('an object file', make('shop', 'shop.dir/a.c.o'), 'cmake --build out', 'a.c.o failed');
check('an object file', make('shop', 'shop.dir/a.c.o'), PIPE, 'a.c.o failed');
check('a target of one command', make('lint', 'lint', 'lint:\n\tcc a.c\n\n'), LINT_TARGET, COMPLETE);
check('a target of one command', make('lint', 'lint', 'lint:\n\tcc a.c\n\n'), `${LINT_TARGET} shop`, 'in "lint"');
check('a target of two commands', make('lint', 'lint', 'lint:\n\tcc a.c\n\tcc b.c\n'), LINT_TARGET, 'in "lint"');
check('Xcode', {log: recording('xcodebuild/errors.txt')}, PIPE, 'SWIFT_TREAT_WARNINGS_AS_ERRORS=NO');

// Go

const go = message => ({
  files: {'go.mod': 'module shop\n', 'cart/a.go': 'package cart\n', 'till/b.go': 'package till\nimport "shop/cart"\n'},
  log: `cart/a.go:4:11: ${message}\n`,
});
const UNUSED_VARIABLE = go('declared and not used: x');
check('an imported package', UNUSED_VARIABLE, 'go build ./...', '"./till" may not');
check('an imported package', UNUSED_VARIABLE, PIPE, '"./till" may not');
check('an imported package', UNUSED_VARIABLE, 'go build ./cart', COMPLETE);
check('a package that does not compile', UNUSED_VARIABLE, 'go vet ./cart', '"./cart" may not');
check("an analyzer's finding", go('fmt.Printf format %d has arg "x" of wrong type string'), 'go vet ./...', COMPLETE);

// TypeScript and the bundlers

const tsc = (version, project) => ({
  files: {
    'node_modules/typescript/package.json': JSON.stringify({version}),
    'tsconfig.json': '{"files": [], "references": [{"path": "core"}, {"path": "app"}]}',
    'core/tsconfig.json': '{}',
    'app/tsconfig.json': '{"references": [{"path": "../core"}]} // With a comment.',
  },
  log: `${project}/a.ts(1,14): error TS2322: Type 'string' is not assignable to type 'number'.\n`,
});
check('TypeScript 5.5', tsc('5.5.4', 'core'), 'tsc -b', '"app/tsconfig.json" may not', '5.6 or later');
check('TypeScript 5.5', tsc('5.5.4', 'core'), 'tsc -b core', COMPLETE);
check('TypeScript 5.5, in the last project', tsc('5.5.4', 'app'), 'tsc -b', COMPLETE);
check('TypeScript 5.5', tsc('5.5.4', 'core'), PIPE, '"app/tsconfig.json" may not');
check('TypeScript 5.5, in the last project', tsc('5.5.4', 'app'), PIPE, COMPLETE);
check('TypeScript 5.6', tsc('5.6.2', 'core'), PIPE, COMPLETE);
check('TypeScript 5.6', tsc('5.6.2', 'core'), 'tsc -b', COMPLETE);
check('TypeScript 5.6', tsc('5.6.2', 'core'), 'tsc -b --stopBuildOnErrors', 'Leave out --stopBuildOnErrors');

check('errors in the TypeScript', tsc('5.6.2', 'core'), 'ngc', 'the templates may not');
const ANGULAR = {'tsconfig.json': '{"angularCompilerOptions": {}}'};
const FRAMED = "a.ts:1:7 - error TS2322: Type 'string' is not assignable.\n\n1 const a: number = '';\n        ~\n\n";
check('errors in the TypeScript', {files: ANGULAR, log: FRAMED}, PIPE, 'the templates may not');
check('tsc --pretty beside Angular', {files: ANGULAR, log: `${FRAMED}Found 1 error in a.ts:1\n`}, PIPE, COMPLETE);
check('tsc beside Angular', {files: ANGULAR, log: tsc('5.6.2', 'core').log}, PIPE, COMPLETE);
check('errors in the templates', {files: ANGULAR, log: recording('ngc/default.txt')}, PIPE, COMPLETE);
check('errors in the templates', {log: recording('ngc/default.txt')}, 'ngc', COMPLETE);
check('errors in the templates', {log: recording('ngc/default.txt')}, 'ng build', 'not bundled');
check('next lint', {log: recording('next/default.txt')}, 'next lint', COMPLETE);
check('next build', {log: `Failed to compile.\n\n${recording('next/default.txt')}`}, 'next build', '--no-lint');
check('a syntax error', {log: recording('esbuild/syntax-error.txt')}, 'esbuild a.js --bundle', 'the imports may not');
check('a syntax error', {log: recording('esbuild/syntax-error.txt')}, 'esbuild a.js', COMPLETE);
