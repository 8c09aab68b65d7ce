// Real builds that fail on an old finding. A filter must not pass one that has left a new fault unseen, and must pass
// one that is complete. Needs cargo with Clippy, Maven with a JDK 17, CMake, Ninja, make and a C compiler.
import assert from 'node:assert/strict';
import os from 'node:os';
import {test} from 'node:test';
import {lintpipe, run, shell, tempDir, writeFiles} from '../test/helpers/run.js';

/** rustup and Maven keep their downloads in the real home. Maven starts faster without the optimising compiler. */
const env = {HOME: os.homedir(), MAVEN_OPTS: '-XX:TieredStopAtLevel=1'};
const BASELINE = ['--baseline', 'known.json'];
const FILTERS = [BASELINE, ['--since', 'HEAD']];

/** A repository in which these files are committed. */
function repository(t, files) {
  const cwd = tempDir(t, {...files, '.gitignore': 'target\nbuild\nknown.json\nCargo.lock\n'});
  const commit = 'git -c user.name=test -c user.email=test@example.invalid commit -qm Start';
  assert.equal(shell(`git init -q && git add . && ${commit}`, {cwd}).status, 0);
  return {
    cwd,
    expect(status, args, message) {
      const result = lintpipe(args, {cwd, env});
      const output = result.stdout + result.stderr;
      assert.equal(result.status, status, `lintpipe ${args.join(' ')}\n${output}`);
      if (message) assert.match(output, message);
      return output;
    },
  };
}

/** The arguments of the command that a refusal gives to paste, without any filter. */
function wayOutIn(output) {
  const words = /: lintpipe (.*)$/m.exec(output)[1].split(' ');
  return words.filter((word, index) => !FILTERS.some(([flag]) => flag === word || flag === words[index - 1]));
}

/**
 * The build stops at an old finding, and `fault` breaks what comes after it. Both filters refuse that. With the way
 * out that lintpipe gives, both pass the old finding and fail the fault. `clean` undoes an incremental build.
 */
function checkStoppedBuild({cwd, expect}, {command, left, fault, shows, change = () => {}, clean = () => {}}) {
  const refusal = expect(2, [...BASELINE, '--update-baseline', '--', ...command], left);
  expect(0, [...BASELINE, '--update-baseline', '--assume-complete', '--', ...command]);
  writeFiles(cwd, fault);
  for (const filter of FILTERS) expect(2, [...filter, '--', ...command], left);

  const wayOut = wayOutIn(refusal);
  const expectOfWayOut = (status, flags, message) => {
    clean();
    expect(status, [...flags, ...wayOut], message);
  };
  run('git', ['checkout', '--', ...Object.keys(fault)], {cwd});
  change();
  expectOfWayOut(0, [...BASELINE, '--update-baseline']);
  for (const filter of FILTERS) expectOfWayOut(0, filter);
  writeFiles(cwd, fault);
  for (const filter of FILTERS) expectOfWayOut(1, filter, shows);
}

function checkCompleteBuild({expect}, command) {
  expect(1, ['--', ...command]);
  expect(0, [...BASELINE, '--update-baseline', '--', ...command]);
  for (const filter of FILTERS) expect(0, [...filter, '--', ...command]);
}

const crate = name => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
const NEEDLESS_RETURN = 'pub fn one() -> i32 {\n    return 1;\n}\n';
const WORKSPACE = {
  'Cargo.toml': '[workspace]\nmembers = ["units", "till"]\nresolver = "2"\n',
  'units/Cargo.toml': crate('units'),
  'units/src/lib.rs': NEEDLESS_RETURN,
  'till/Cargo.toml': `${crate('till')}[dependencies]\nunits = { path = "../units" }\n`,
  'till/src/lib.rs': 'pub fn two() -> i32 {\n    2\n}\n',
};
const DENY = ['--', '-D', 'warnings'];

for (const format of ['human', 'json']) {
  test(`cargo stops before a crate that needs the failed one (${format})`, t => {
    checkStoppedBuild(repository(t, WORKSPACE), {
      command: ['cargo', 'clippy', `--message-format=${format}`, ...DENY],
      left: /"till" \(lib\) may not have been checked/,
      fault: {'till/src/lib.rs': 'pub fn two() -> i32 {\n    "two"\n}\n'},
      shows: /E0308/,
    });
  });
}

test('cargo is complete for one crate, and for one package of a workspace', t => {
  const alone = repository(t, {'Cargo.toml': crate('units'), 'src/lib.rs': NEEDLESS_RETURN});
  checkCompleteBuild(alone, ['cargo', 'clippy', '--all-targets', '--keep-going', ...DENY]);
  checkCompleteBuild(alone, ['cargo', 'clippy', ...DENY]);
  checkCompleteBuild(repository(t, WORKSPACE), ['cargo', 'clippy', '-p', 'units', ...DENY]);
});

test("cargo's JSON in a pipe shows which crates were checked", t => {
  const pipe = 'cargo clippy --message-format json -- -D warnings 2>/dev/null | lintpipe --since HEAD';
  assert.equal(shell(pipe, {cwd: repository(t, WORKSPACE).cwd, env}).status, 2);
  const inLastCrate = {...WORKSPACE, 'units/src/lib.rs': '', 'till/src/lib.rs': NEEDLESS_RETURN};
  assert.equal(shell(pipe, {cwd: repository(t, inLastCrate).cwd, env}).status, 0);
});

const cart = body => `package shop;\n\nimport java.util.List;\n\npublic class Cart {\n${body}}\n`;
const MAVEN_PROJECT = {
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>shop</artifactId><version>1.0</version>
  <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
  <build><plugins>
    <plugin>
      <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
      <configuration><release>17</release></configuration>
    </plugin>
    <plugin>
      <artifactId>maven-checkstyle-plugin</artifactId><version>3.6.0</version>
      <configuration><configLocation>checks.xml</configLocation></configuration>
      <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
    </plugin>
  </plugins></build>
</project>`,
  'checks.xml': `<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
<module name="Checker"><module name="TreeWalker"><module name="UnusedImports"/></module></module>`,
  'src/main/java/shop/Cart.java': cart(''),
};

test('Maven stops at Checkstyle, before it compiles', t => {
  checkStoppedBuild(repository(t, MAVEN_PROJECT), {
    command: ['mvn', '-B', '-ntp', 'compile'],
    left: /the rest of "compile" may not have run, because checkstyle:check failed/,
    fault: {'src/main/java/shop/Cart.java': cart('  int total() { return "none"; }\n')},
    shows: /incompatible types/,
  });
});

test('Maven is complete when the only goal fails', t => {
  checkCompleteBuild(repository(t, MAVEN_PROJECT), ['mvn', '-B', '-ntp', 'checkstyle:check']);
});

const C_PROJECT = {
  'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(shop C)\nadd_library(shop cart.c pay.c)\n',
  'cart.c': 'int cart(void) {\n  int spare;\n  return 0;\n}\n',
  'pay.c': 'int pay(void) {\n  return 0;\n}\n',
};

for (const generator of ['Ninja', 'Unix Makefiles']) {
  test(`cmake --build stops at -Werror (${generator})`, t => {
    const project = repository(t, C_PROJECT);
    const cmake = (...args) => assert.equal(run('cmake', args, {cwd: project.cwd}).status, 0);
    cmake('-G', generator, '-B', 'build', '-DCMAKE_C_FLAGS=-Wall -Werror');
    checkStoppedBuild(project, {
      command: ['cmake', '--build', 'build', '-j', '1'],
      left: /may not have run, because/,
      fault: {'pay.c': 'int pay(void) {\n  return missing;\n}\n'},
      shows: /undeclared/,
      change: () => cmake('-B', 'build', '-DCMAKE_C_FLAGS=-Wall'),
      clean: () => cmake('--build', 'build', '--target', 'clean'),
    });
  });
}

test('Ninja is complete when it has run every step', t => {
  const steps =
    'rule cc\n  command = cc -Wall -Werror -c $in -o $out\nbuild cart.o: cc cart.c\nbuild pay.o: cc pay.c\n';
  checkCompleteBuild(repository(t, {...C_PROJECT, 'build.ninja': steps}), ['ninja', '-k', '0']);
});
