import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {formatNames} from '../../dist/src/tools/lookup/formats.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {brief, fixture, FIXTURES, read} from '../helpers/read.js';

const json = name => JSON.parse(fixture(name));

// The expected values come from each linter's structured output, read here without lintpipe.
const TRUTH = {
  eslint: json('eslint.json').flatMap(({filePath, messages}) =>
    messages.map(({line, column, severity, message, ruleId}) => ({
      file: filePath,
      line,
      column,
      severity: severity === 2 ? 'error' : 'warning',
      message,
      rule: ruleId ?? undefined,
    })),
  ),
  jshint: json('jshint.json').map(({file, error: {line, character, code, reason}}) => ({
    file,
    line,
    column: character,
    severity: code[0] === 'E' ? 'error' : 'warning',
    message: reason,
    rule: code,
  })),
  stylelint: json('stylelint.json').flatMap(({source, warnings}) =>
    warnings.map(({line, column, severity, text, rule}) => ({
      file: source,
      line,
      column,
      severity,
      message: text.replace(` (${rule})`, ''),
      rule,
    })),
  ),
  oxlint: json('oxlint.json').diagnostics.map(({filename, labels: [{span}], severity, message, code}) => ({
    file: filename,
    line: span.line,
    column: span.column,
    severity,
    message,
    rule: code?.slice('eslint('.length, -1),
  })),
  biome: json('biome-rdjson.json').diagnostics.map(
    ({
      location: {
        path: file,
        range: {start},
      },
      severity,
      message,
      code,
    }) => ({file, line: start.line, column: start.column, severity: severity.toLowerCase(), message, rule: code.value}),
  ),
};

/** What each format cannot carry. */
const LOSES = {
  'eslint-jslint.xml': ['severity'],
  'eslint-pretty.txt': ['message'],
  'jshint.txt': ['severity', 'rule'],
  'jshint-jslint.xml': ['rule'],
  'biome-gitlab.json': ['severity', 'column'],
};

function comparable(issues, lost = []) {
  return issues
    .map(issue => {
      const kept = {...issue, file: path.posix.resolve('/repo', issue.file), message: issue.message.replace(/\.$/, '')};
      return brief({...kept, ...Object.fromEntries(lost.map(field => [field, undefined]))});
    })
    .sort();
}

const OTHERS = {
  'clang.txt': [
    "c/scale.c:4:40 | warning | format specifies type 'int' but the argument has type 'char *' | -Wformat",
    "c/scale.c:5:10 | error | use of undeclared identifier 'weight'",
  ],
  'csslint-compact.txt': [
    /:1:16 \| error \| Expected a hex color .* \| errors$/,
    /:1:22 \| warning \| Unknown property 'widht'\. \| known-properties$/,
    /:2:1 \| warning/,
  ],
  'csslint.xml': [
    /:1:16 \| error \| Expected a hex color/,
    /:1:22 \| warning \| Unknown property 'widht'\.$/,
    /:2:1 \| warning \| Rule is empty\.$/,
  ],
  'flake8.txt': [
    "py/dough.py:1:1 | error | 'json' imported but unused | F401",
    /E302$/,
    /:3:5 .* F841$/,
    /E305$/,
    /:5:7 \| error \| undefined name 'rize' \| F821$/,
  ],
  'gcc.txt': [
    /:4:12 \| warning \| format ‘%d’ .*’ \| -Wformat=$/,
    /:5:10 \| error \| .*\(first use in this function\)$/,
    /:3:7 \| warning .* -Wunused-variable$/,
  ],
  'markdownlint.txt': [
    /^md\/menu.md:1 \| error \| Headings .* MD022$/,
    /:2 .* MD001$/,
    'md/menu.md:2:10 | error | Trailing spaces [Expected: 0 or 2; Actual: 1] | MD009',
    /MD022$/,
  ],
  'mypy.txt': [
    /:4:12 \| error \| .*expected "str"\) \| return-value$/,
    'py/dough.py:5:7 | error | Name "rize" is not defined | name-defined',
  ],
  'pylint.txt': [
    'py/dough.py:1:1 | info | Missing module docstring | missing-module-docstring',
    /:2:1 \| info/,
    "py/dough.py:3:5 | warning | Unused variable 'spare' | unused-variable",
    /:5:7 \| error .* undefined-variable$/,
    /:1:1 \| warning .* unused-import$/,
  ],
  'rubocop.txt': [
    /queue.rb:1:1 \| info \| Missing frozen string literal comment\. \| Style\/FrozenStringLiteralComment$/,
    /:1:11 \| warning .* Lint\/UnusedMethodArgument$/,
    /:2:3 \| warning .* Lint\/UselessAssignment$/,
    /:3:8 \| info .* Style\/StringLiterals$/,
  ],
  'shellcheck.txt': [
    /:2:1 \| warning \| Use 'cd \.\.\. \|\| exit'.* \| SC2164$/,
    /:2:4 \| info .* SC2086$/,
    'sh/open.sh:3:7 | warning | greeting is referenced but not assigned. | SC2154',
  ],
  'tsc.txt': [
    "ts/count.ts:1:22 | error | Cannot find name 'missing'. | TS2304",
    /^ts\/stock.ts:3:14 \| error \| Type .*'Shelf'\.\n {2}The types of 'loaf.weight' .*\n {4}Type 'string' .*'number'\. \| TS2322$/,
    "ts/stock.ts:4:39 | error | Type 'string' is not assignable to type 'number'. | TS2322",
    /:5:14 .*'number'\. \| TS2322$/,
  ],
  'yamllint.txt': [
    'yml/shop.yml:1:1 | warning | missing document start "---" | document-start',
    /:2:1 \| error .* key-duplicates$/,
    /:2:8 \| error .* colons$/,
  ],
};
const SAME_AS = {
  'flake8-source.txt': 'flake8.txt',
  'rubocop-emacs.txt': 'rubocop.txt',
  'shellcheck.xml': 'shellcheck.txt',
  'tsc-pretty.txt': 'tsc.txt',
  'yamllint-standard.txt': 'yamllint.txt',
};

for (const name of FIXTURES.filter(file => !file.startsWith('standard'))) {
  test(`reads ${name}`, async () => {
    const {issues, notices, exitCode} = await read(fixture(name));
    assert.deepEqual({notices, exitCode}, {notices: [], exitCode: 1});
    const expected = OTHERS[SAME_AS[name] ?? name];
    if (!expected)
      return assert.deepEqual(comparable(issues, LOSES[name]), comparable(TRUTH[/^[a-z]+/.exec(name)[0]], LOSES[name]));
    assert.equal(issues.length, expected.length);
    for (const [index, row] of expected.entries())
      assert[typeof row === 'string' ? 'equal' : 'match'](brief(issues[index]), row);
  });
}

test("reads standard's rows, and mends what standard-json makes of them", async () => {
  const {issues, notices} = await read(fixture('standard.txt'));
  assert.deepEqual(notices, []);
  assert.equal(issues.length, fixture('standard.txt').match(/^ {2}\/repo/gm).length);
  assert.deepEqual(issues.slice(0, 2).map(brief), [
    '/repo/js/(admin)/q&a page.js:1:1 | warning | Unexpected var, use let or const instead. | no-var',
    "/repo/js/(admin)/q&a page.js:1:26 | error | Missing space before value for key 'tea\ncake'. | key-spacing",
  ]);
  // standard-json drops the second line of a message, and the rule with it.
  assert.deepEqual((await read(fixture('standard.json'))).issues.toSpliced(1, 1), issues.toSpliced(1, 1));
});

test('keeps ends, links, evidence, fixes and the tool where a format has them', async () => {
  const first = async name => (await read(fixture(name))).issues[0];
  const {endLine, endColumn, tool, url, fix} = await first('eslint-metadata.json');
  assert.deepEqual(
    {endLine, endColumn, tool, url, fix},
    {
      endLine: 1,
      endColumn: 30,
      tool: 'eslint',
      url: 'https://eslint.org/docs/latest/rules/no-var',
      fix: json('eslint.json')[0].messages[0].fix,
    },
  );
  assert.equal((await first('eslint.sarif')).url, url);
  assert.equal((await first('jshint-jslint.xml')).evidence, 'if (menü == 1) { eval("menü") }');
  assert.equal((await first('gcc.txt')).evidence, '  printf("%d at scale.c:1:2: grams\\n", "ten");');
  assert.equal((await first('clang.txt')).evidence, '  printf("%d at scale.c:1:2: grams\\n", "ten");');
  assert.equal((await first('tsc-pretty.txt')).endColumn, 22 + 'missing'.length);
});

test('reads every linter in one stream, in either order', async () => {
  const counts = await Promise.all(FIXTURES.map(async name => (await read(fixture(name))).issues.length));
  for (const names of [FIXTURES, FIXTURES.toReversed()]) {
    const {issues, notices} = await read(names.map(name => `${fixture(name).trimEnd()}\n`).join(''));
    assert.deepEqual({count: issues.length, notices}, {count: counts.reduce((a, b) => a + b), notices: []});
  }
});

test("--from takes a linter's name for any of its formats", async () => {
  const names = new Set(formatNames(new Registry()));
  const named = FIXTURES.map(name => [name, /^[a-z\d]+/.exec(name)[0]]).filter(
    ([name, from]) => names.has(from) && !/\.(?:xml|sarif)$|github|gitlab|rdjson|standard\.json/.test(name),
  );
  assert.ok(named.length > 25);
  for (const [name, from] of named) {
    assert.deepEqual(
      (await read(fixture(name), {from})).issues.map(brief),
      (await read(fixture(name))).issues.map(brief),
      name,
    );
  }
});
