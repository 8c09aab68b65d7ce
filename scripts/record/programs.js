// Records tools that come as one program: terraform, OpenTofu, shfmt, gitleaks, publint, diff and Dart. See recorder.js.
import {clean, conda, crash, failing, fromJson, labelled, without} from './expect.js';
import {record} from './recorder.js';

function validator(name, program, version) {
  const validate = (folder, flags = '') => `cd ${folder}; ${program} validate ${flags}`.trimEnd();
  const inJson = folder =>
    fromJson(validate(folder, '-json'), ({diagnostics}) =>
      diagnostics.map(({range, severity, summary, detail}) => ({
        file: range?.filename ?? null,
        line: range?.start.line ?? null,
        column: range?.start.column ?? null,
        severity,
        message: summary,
        help: {has: detail.slice(0, 60)},
        tool: 'terraform',
      })),
    );
  const inText = folder => without(inJson(folder), 'column');
  return {
    name,
    install: conda(`${name}=${version}`),
    env: {CHECKPOINT_DISABLE: '1', TF_CLI_CONFIG_FILE: undefined},
    runs: [
      failing('default.txt', `${validate('bad')} 2>&1`, inText('bad')),
      failing('plain.txt', `${validate('bad', '-no-color')} 2>&1`, inText('bad')),
      failing('report.json', validate('bad', '-json'), inJson('bad')),
      // The text shows one of several similar warnings.
      ...['', '-no-color'].map(flag => ({
        file: `warnings${flag}.txt`,
        command: `${validate('warn', flag)} 2>&1`,
        issues: output => inText('warn')(output).slice(0, 1),
      })),
      failing('syntax-error.txt', `${validate('broken')} 2>&1`, inText('broken')),
      failing('uninitialised.txt', `${validate('uninitialised', '-no-color')} 2>&1`, inText('uninitialised')),
      failing('no-provider.txt', `${validate('no-provider')} 2>&1`, inText('no-provider')),
      failing('no-provider.json', validate('no-provider', '-json'), inJson('no-provider')),
      labelled('diff.txt', `${program} fmt -check -diff untidy 2>&1`, [
        {file: 'untidy/main.tf', line: 2, tool: 'terraform'},
      ]),
      clean('clean.txt', validate('ok')),
      clean('clean.json', validate('ok', '-json')),
      crash('bad-option.txt', validate('ok', '-no-color -nope')),
    ],
  };
}

/** The text joins a message and its advice. */
const analysis = folder =>
  fromJson(`dart analyze --format=json ${folder}`, ({diagnostics}) =>
    diagnostics.map(({location: {file, range}, severity, code, problemMessage}) => ({
      file: {has: file.split('/').at(-1)},
      line: range.start.line,
      column: range.start.column,
      severity: severity.toLowerCase(),
      rule: code,
      message: {has: problemMessage},
      tool: 'dart',
    })),
  );
const dart = {
  name: 'dart',
  install: [
    ...conda('dart-sdk=3.12.1'),
    // The analyser needs this file of the SDK, which the package lacks.
    "conda/bin/dart --version | cut -d ' ' -f 4 > conda/version",
  ],
  env: {DASH__SUPPRESS_ANALYTICS: 'true'},
  runs: [
    failing('default.txt', 'dart analyze 2>&1', analysis('')),
    failing('warning.txt', 'dart analyze test 2>&1', analysis('test')),
    {file: 'info.txt', command: 'dart analyze bin 2>&1', issues: analysis('bin')},
    failing('machine.txt', 'dart analyze --format=machine 2>&1', analysis('')),
    failing('report.json', 'dart analyze --format=json', analysis('')),
    clean('clean.txt', 'dart analyze lib/ok.dart'),
    crash('missing-file.txt', 'dart analyze nowhere'),
  ],
};

const GITLEAKS = 'gitleaks dir -c rules.toml';
const leaks = fromJson(`${GITLEAKS} -f json -r - bad`, all =>
  all.map(found => ({file: found.File, line: found.StartLine, rule: found.RuleID, tool: 'gitleaks'})),
);

const published = (...rows) => rows.map(([severity, has]) => ({file: 'package.json', severity, message: {has}}));

record([
  dart,
  {
    ...validator('terraform', 'terraform', '1.15.5'),
    fixes: [{name: 'diff', file: 'report.diff', command: 'terraform fmt -check -diff', fix: 'terraform fmt'}],
  },
  validator('opentofu', 'tofu', '1.11.5'),
  {
    name: 'shfmt',
    install: conda('go-shfmt=3.13.1'),
    runs: [
      labelled('diff.txt', 'shfmt -d bad 2>&1', [{file: 'bad/open-shop.sh', line: 2, endLine: 3, tool: 'shfmt'}]),
      labelled('colour.txt', 'FORCE_COLOR=1 shfmt -d bad', [{file: 'bad/open-shop.sh', line: 2, endLine: 3}]),
      labelled('syntax-error.txt', 'shfmt -d broken 2>&1', [{file: 'broken/open.sh', line: 2, column: 10}]),
      clean('clean.txt', 'shfmt -d ok'),
      crash('missing-file.txt', 'shfmt -d gone'),
    ],
    fixes: [{name: 'diff', file: 'report.diff', command: 'shfmt -d .', fix: 'shfmt -w .'}],
  },
  {
    name: 'gitleaks',
    install: ['GOBIN=$TOOL/bin go install github.com/zricethezav/gitleaks/v8@v8.30.1'],
    runs: [
      failing('verbose.txt', `${GITLEAKS} -v bad 2>&1`, leaks),
      failing('redacted.txt', `${GITLEAKS} -v --redact --no-color --no-banner bad 2>&1`, leaks),
      ...['json', 'sarif'].map(format => failing(`report.${format}`, `${GITLEAKS} -f ${format} -r - bad`, leaks)),
      {...failing('report.csv', `${GITLEAKS} -f csv -r - bad`, leaks), unmarked: true},
      failing('report.xml', `${GITLEAKS} -f junit -r - bad`, leaks),
      // By default it only counts the secrets.
      crash('count-only.txt', `${GITLEAKS} bad`),
      clean('clean.txt', `${GITLEAKS} ok`),
      clean('clean.sarif', `${GITLEAKS} -f sarif -r - ok`),
      crash('missing-file.txt', `${GITLEAKS} gone`),
      crash('no-repository.txt', 'gitleaks git ok'),
    ],
  },
  {
    name: 'publint',
    install: ['npm install --prefix . --no-audit --no-fund publint@0.3.25'],
    runs: [
      labelled(
        'default.txt',
        'cd bad; publint 2>&1',
        published(['error', 'pkg.main is gone.js'], ['warning', 'written in ESM'], ['info', '"type" field']),
      ),
      {
        ...labelled('warnings.txt', 'cd warn; FORCE_COLOR=1 publint 2>&1', published(['warning', 'written in ESM'])),
        exit: 0,
      },
      clean('clean.txt', 'publint ok'),
      crash('missing-file.txt', 'publint gone'),
    ],
  },
  {
    name: 'diff',
    runs: [
      labelled('piped.txt', 'tr -s " " < menu.sql | sed "/^--/d" | diff -u menu.sql -', [
        {file: 'menu.sql', line: 1, endLine: 2},
      ]),
      crash('two-files.txt', 'tr -s " " < menu.sql > actual.sql; diff -u menu.sql actual.sql'),
    ],
  },
]);
