// Records the JUnit XML of linters and test runners. Needs Python, and RuboCop and PHP_CodeSniffer on the PATH.
import {record} from './recorder.js';

const labelled = issue => ({labelled: 'model', issues: [{severity: 'error', ...issue}]});
const fromJson = (command, toIssues) => output => toIssues(JSON.parse(output(command)));

const eslint = fromJson('eslint -f json till.js', ([{filePath: file, messages}]) =>
  messages.map(found => ({
    file,
    line: found.line,
    column: found.column,
    severity: ['warning', 'error'][found.severity - 1],
    message: found.message,
    rule: found.ruleId,
    tool: 'eslint',
  })),
);
const oxlint = fromJson('oxlint -D no-debugger -W eqeqeq -f json till.js', ({diagnostics}) =>
  diagnostics.map(found => ({
    file: found.filename,
    line: found.labels[0].span.line,
    severity: found.severity,
    message: found.message,
    rule: /\((.+)\)/.exec(found.code)[1],
    tool: 'oxlint',
  })),
);
const biome = fromJson('biome lint --reporter=rdjson till.js', ({diagnostics}) =>
  diagnostics.map(({location, code}) => ({
    file: location.path,
    line: location.range.start.line,
    severity: 'error',
    rule: code.value,
    tool: 'Biome',
  })),
);
const ruff = fromJson('ruff check --output-format json till.py', list =>
  list.map(({filename: file, location, message, code: rule}) => ({
    file,
    line: location.row,
    column: location.column,
    severity: 'error',
    message,
    rule,
    tool: 'ruff',
  })),
);
const mypy = output =>
  output('mypy -O json till.py')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line))
    .map(({file, line, severity, message, code: rule}) => ({file, line, severity, message, rule, tool: 'mypy'}));
const rubocop = fromJson('rubocop -f json till.rb', ({files}) =>
  files[0].offenses.map(({location, cop_name: rule}) => ({
    file: '/repo/till.rb',
    line: location.line,
    column: location.column,
    severity: 'error',
    rule,
    tool: 'rubocop',
  })),
);
const phpcs = fromJson('phpcs --standard=PSR12 --report=json till.php', ({files}) =>
  files['/repo/till.php'].messages.map(found => ({
    file: '/repo/till.php',
    line: found.line,
    column: found.column,
    severity: found.type.toLowerCase(),
    message: found.message,
    rule: found.source,
  })),
);

record([
  {
    name: 'junit',
    install: [
      'npm install --prefix . eslint@9.39.1 eslint-formatter-junit@9.0.1 oxlint@1.30.0 @biomejs/biome@2.3.8',
      'python3 -m venv . && bin/pip install -q ruff==0.14.8 mypy==1.19.0 pytest==8.4.2',
    ],
    scrub: text => text.replaceAll(/ hostname="[^"]*"/g, ''),
    runs: [
      {
        file: 'eslint.xml',
        command: 'eslint -f $TOOL/node_modules/eslint-formatter-junit/index.js till.js',
        issues: eslint,
      },
      {file: 'oxlint.xml', command: 'oxlint -D no-debugger -W eqeqeq -f junit till.js', issues: oxlint},
      {file: 'biome.xml', command: 'biome lint --reporter=junit till.js', issues: biome},
      {file: 'ruff.xml', command: 'ruff check --output-format junit till.py', issues: ruff},
      {file: 'ruff-clean.xml', command: 'ruff check --output-format junit tests'},
      {file: 'mypy.xml', command: 'mypy --junit-xml out.xml till.py >&2; cat out.xml', issues: mypy},
      {file: 'rubocop.xml', command: 'rubocop -f junit --display-only-failed till.rb', issues: rubocop},
      {file: 'phpcs.xml', command: 'phpcs --standard=PSR12 --report=junit till.php', issues: phpcs},
      {
        file: 'pytest.xml',
        command: 'pytest --junit-xml out.xml >&2; cat out.xml',
        ...labelled({file: 'tests/test_till.py', line: 7, message: {has: 'test_adds_up: assert 2 == 3'}}),
      },
      {file: 'pytest-clean.xml', command: 'pytest -k opens --junit-xml out.xml >&2; cat out.xml'},
      {
        file: 'node.xml',
        command: 'node --test --test-reporter=junit till.check.mjs',
        ...labelled({message: 'adds up: The sum is off'}),
      },
    ],
  },
]);
