// Records the linters and formatters of Python code. See recorder.js.
import {clean, crash, failing, fromJson, fromLines, labelled, pip, withRelativePaths, without} from './expect.js';
import {record} from './recorder.js';

// Older versions, whose layouts differ, go in a folder of their own.
const OLD = '$TOOL/old/bin';
const shared = {
  folder: 'python',
  install: [
    ...pip(
      'ruff==0.17.8 black==26.12.0 isort==9.0.2 pydocstyle==6.3.0 flake8==7.5.0 pycodestyle==2.15.0',
      'pylint==4.2.0 mypy==2.5.0 bandit==1.9.4 colorama==0.4.6',
    ),
    'python3 -m venv old',
    'old/bin/pip install --quiet --no-compile ruff==0.11.13 black==24.10.0',
  ],
};

const ruff = (args, {program = 'ruff', rule = 'code'} = {}) =>
  fromJson(`${program} ${args} --output-format json`, all =>
    all.map(found => ({
      file: found.filename,
      line: found.location.row,
      column: found.location.column,
      severity: 'error',
      rule: found[rule],
      message: {has: found.message},
      ...(found.fix?.message && {help: {has: found.fix.message}}),
    })),
  );
const ruffText = (...args) => withRelativePaths(ruff(...args));
const ALL = 'check app book broken';
const oldRuff = {program: `${OLD}/ruff`};
const ruffFixes = (name, file, format) => ({
  name,
  file,
  command: `ruff check --isolated --select E,F,W --output-format ${format} .`,
  fix: 'ruff check --isolated --select E,F,W --fix .',
  unsafeFix: 'ruff check --isolated --select E,F,W --fix --unsafe-fixes .',
});

const flake8 = args =>
  fromLines(
    `flake8 ${args} --format '{"file":"%(path)s","line":%(row)d,"column":%(col)d,"rule":"%(code)s"}'`,
    found => found,
  );

const mypy = (args, hasColumn) =>
  fromLines(`mypy -O json ${args}`, found => ({
    file: found.file,
    line: found.line,
    ...(hasColumn && {column: found.column + 1}),
    severity: found.severity === 'note' ? 'info' : found.severity,
    rule: found.code,
    message: found.message,
  }));
const errorsOf = issues => output => issues(output).filter(({severity}) => severity === 'error');

const PYLINT = 'pylint --persistent=n';
const pylint = args =>
  fromJson(`${PYLINT} -f json ${args}`, all =>
    all.map(found => ({
      file: found.path,
      line: found.line,
      column: found.column + 1,
      severity: {convention: 'info', refactor: 'info', fatal: 'error'}[found.type] ?? found.type,
      rule: found.symbol,
      message: found.message,
    })),
  );

const pyright = args =>
  fromJson(`pyright --outputjson ${args}`, report =>
    report.generalDiagnostics.map(found => ({
      file: found.file,
      line: found.range.start.line + 1,
      column: found.range.start.character + 1,
      severity: found.severity === 'information' ? 'info' : found.severity,
      rule: found.rule ?? null,
      message: found.message,
    })),
  );

const bandit = args =>
  fromJson(`bandit -q -f json -r ${args}`, ({results, errors}) => [
    ...results.map(found => ({
      file: found.filename,
      line: found.line_number,
      column: found.col_offset + 1,
      severity: {LOW: 'info', MEDIUM: 'warning', HIGH: 'error'}[found.issue_severity],
      rule: found.test_id,
      message: found.issue_text,
      url: found.more_info,
    })),
    ...errors.map(({filename, reason}) => ({file: filename, severity: 'error', message: reason})),
  ]);

const APP = ['/repo/app/labels.py', '/repo/app/my tools.py'];
const wholeFiles = APP.map(file => ({file, line: null}));
const unparsed = {file: '/repo/broken/half.py', line: 1, column: 12, rule: 'syntax-error'};
const docstrings = [
  [1, 'D100'],
  [2, 'D400'],
  [2, 'D401'],
  [2, 'D403'],
  [5, 'D101'],
  [6, 'D102'],
].map(([line, rule]) => ({file: 'app/labels.py', line, rule}));

record([
  {
    ...shared,
    name: 'ruff',
    runs: [
      failing('full.txt', `ruff ${ALL} 2>&1`, ruffText(ALL)),
      failing('colour.txt', 'FORCE_COLOR=1 ruff check app 2>&1', ruffText('check app')),
      failing('preview.txt', 'ruff check --preview app', ruffText('check --preview app', {rule: 'name'})),
      ...['concise', 'grouped'].map(format =>
        failing(`${format}.txt`, `ruff ${ALL} --output-format ${format}`, without(ruffText(ALL), 'help')),
      ),
      failing('report.json', `ruff ${ALL} --output-format json`, ruff(ALL)),
      failing('report.jsonl', 'ruff check app --output-format json-lines', ruff('check app')),
      failing('missing-file.txt', 'ruff check nowhere.py 2>&1', ruffText('check nowhere.py')),
      failing('format.txt', 'ruff format --check app book broken 2>&1', ruffText('format --check app book broken')),
      labelled('format-diff.txt', 'ruff format --diff app/labels.py 2>&1', [
        {file: 'app/labels.py', line: 7, endLine: 7},
      ]),
      failing('0.11-full.txt', `${OLD}/ruff ${ALL} 2>&1`, ruffText(ALL, oldRuff)),
      failing(
        '0.11-grouped.txt',
        `${OLD}/ruff ${ALL} --output-format grouped`,
        without(ruffText(ALL, oldRuff), 'help'),
      ),
      labelled('0.11-format.txt', `${OLD}/ruff format --check app broken 2>&1`, [
        {file: 'app/labels.py', line: null},
        {file: 'app/my tools.py', line: null},
        {file: 'broken/half.py', line: 1, column: 12},
      ]),
      clean('clean.txt', 'ruff check ok'),
      clean('clean.json', 'ruff check ok --output-format json'),
      clean('format-clean.txt', 'ruff format --check ok'),
      crash('bad-config.txt', 'ruff check --config bad.toml'),
      crash('bad-option.txt', 'ruff check --nope'),
    ],
    fixes: [
      ruffFixes('json', 'report.json', 'json'),
      {
        name: 'format',
        file: 'report.json',
        command: 'ruff format --check --output-format json .',
        fix: 'ruff format .',
      },
    ],
  },
  {
    ...shared,
    name: 'black',
    runs: [
      labelled('check.txt', 'black -W1 --check app ok 2>&1', wholeFiles),
      labelled('diff.txt', 'black -W1 --check --diff app 2>&1', [
        {file: APP[0], line: 1, endLine: 2},
        {file: APP[1], line: 1},
      ]),
      labelled('syntax-error.txt', 'black --check broken 2>&1', [unparsed]),
      labelled('24-syntax-error.txt', `${OLD}/black --check broken 2>&1`, [unparsed]),
      clean('clean.txt', 'black --check ok'),
      clean('reformatted.txt', 'black -W1 app ok'),
      crash('missing-file.txt', 'black --check nowhere'),
    ],
    fixes: [{name: 'diff', file: 'report.diff', command: 'black -W1 -q --diff .', fix: 'black -W1 -q .'}],
  },
  {
    ...shared,
    name: 'isort',
    runs: [
      labelled('check.txt', 'isort --check app 2>&1', wholeFiles),
      labelled('colour.txt', 'isort --check --color app 2>&1', wholeFiles),
      labelled(
        'diff.txt',
        'isort --diff app',
        APP.map(file => ({file, line: 1})),
      ),
      clean('clean.txt', 'isort --check ok'),
      crash('missing-file.txt', 'isort --check nowhere.py'),
    ],
    fixes: [{name: 'diff', file: 'report.diff', command: 'isort --diff .', fix: 'isort .'}],
  },
  {
    ...shared,
    name: 'pydocstyle',
    runs: [
      labelled('default.txt', 'pydocstyle app 2>&1', docstrings),
      labelled('explained.txt', 'pydocstyle --explain --source app', docstrings),
      clean('clean.txt', 'pydocstyle ok'),
      crash('syntax-error.txt', 'pydocstyle broken'),
    ],
  },
  {
    ...shared,
    name: 'flake8',
    runs: [
      failing('default.txt', 'flake8 app broken 2>&1', flake8('app broken')),
      failing('source.txt', 'flake8 --color always --show-source --statistics --count app', flake8('app')),
      clean('clean.txt', 'flake8 ok'),
      crash('bad-option.txt', 'flake8 --nope'),
    ],
  },
  {
    ...shared,
    name: 'pycodestyle',
    runs: [
      failing('default.txt', 'pycodestyle app 2>&1', flake8('--select E,W app')),
      clean('clean.txt', 'pycodestyle ok'),
      crash('bad-option.txt', 'pycodestyle --nope'),
    ],
  },
  {
    ...shared,
    name: 'mypy',
    runs: [
      {...failing('default.txt', 'mypy app 2>&1', errorsOf(mypy('app'))), skipInfo: true},
      {...failing('pretty.txt', 'mypy --pretty --show-error-end app', errorsOf(mypy('app', true))), skipInfo: true},
      failing('report.jsonl', 'mypy -O json app', mypy('app', true)),
      failing('syntax-error.jsonl', 'mypy -O json broken', mypy('broken', true)),
      clean('clean.txt', 'mypy ok'),
      crash('bad-option.txt', 'mypy --nope'),
    ],
  },
  {
    ...shared,
    name: 'pylint',
    runs: [
      failing('default.txt', `${PYLINT} app/* broken/* twins/* 2>&1`, pylint('app/* broken/* twins/*')),
      failing('colour.txt', `${PYLINT} -f colorized warned/*`, pylint('warned/*')),
      failing('report.json', `${PYLINT} -f json app/* nowhere.py`, pylint('app/* nowhere.py')),
      failing('json2.json', `${PYLINT} -f json2 warned/*`, pylint('warned/*')),
      clean('clean.txt', `${PYLINT} ok/*`),
      clean('clean.json', `${PYLINT} -f json2 ok/*`),
      crash('bad-option.txt', `${PYLINT} --nope ok/*`),
    ],
  },
  {
    ...shared,
    name: 'bandit',
    runs: [
      failing('default.txt', 'bandit -r app broken 2>&1', bandit('app broken')),
      failing('low-colour.txt', 'bandit -r low -f screen', bandit('low')),
      failing('report.json', 'bandit -r app broken -f json 2>&1', bandit('app broken')),
      clean('clean.txt', 'bandit -r ok'),
      clean('filtered.txt', 'bandit -r low -ll'),
      clean('clean.json', 'bandit -r ok -f json'),
      crash('bad-config.txt', 'bandit -c nowhere.yml -r ok'),
    ],
  },
  {
    name: 'pyright',
    install: ['npm install --prefix . pyright@1.1.414'],
    runs: [
      failing('default.txt', 'pyright app broken 2>&1', pyright('app broken')),
      failing('report.json', 'pyright --outputjson app broken', pyright('app broken')),
      {file: 'warnings.txt', command: 'pyright warned 2>&1', issues: pyright('warned')},
      clean('clean.txt', 'pyright ok'),
      crash('missing-file.txt', 'pyright nowhere.py'),
    ],
  },
]);
