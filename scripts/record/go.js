// Records Go's own tools, from the `go` on the PATH, and the linters that `go install` builds. See recorder.js.
import {
  clean,
  conda,
  crash,
  failing,
  fromJson,
  fromLines,
  keepingCrlf,
  labelled,
  parseLines,
  withRelativePaths,
  without,
} from './expect.js';
import {record} from './recorder.js';

const toolchain = {folder: 'go', newest: conda('go-nocgo')};

const built = (...modules) => ({
  install: modules.map((module, index) => `GOBIN=$TOOL/${index === 0 ? 'bin' : 'old'} go install ${module}`),
  env: {GOTOOLCHAIN: 'local'},
});

const compileErrors = rule =>
  [
    [3, 8],
    [6, 42],
    [7, 16],
    [10, 6],
  ].map(([line, column]) => ({
    file: 'broken/user.go',
    line,
    column,
    rule,
    ...(line === 7 && {help: 'have (int, number)\nwant (int)'}),
    ...(line === 10 && {related: [{file: 'broken/user.go', line: 5, column: 6, message: 'other declaration of Size'}]}),
  }));

const vet = fromJson('go vet -json ./cart 2>&1', report =>
  Object.entries(report['example.com/shop/cart']).flatMap(([rule, all]) =>
    all.map(({posn, message}) => {
      const [file, line, column] = posn.split(':');
      return {file, line: Number(line), column: Number(column), rule, message};
    }),
  ),
);

const staticcheck = fromLines('staticcheck -f json ./cart', ({location, severity, code, message}) => ({
  ...location,
  severity,
  rule: code,
  message,
  tool: 'staticcheck',
}));

const GOLANGCI_JSON = 'golangci-lint run --output.json.path stdout --show-stats=false';
const golangci = command => output =>
  parseLines(output(command))[0].Issues.map(({Pos, FromLinter, Text}) => ({
    file: Pos.Filename,
    line: Pos.Line,
    column: Pos.Column || null,
    rule: FromLinter,
    message: Text,
    tool: 'golangci-lint',
  }));
const GOLANGCI_1 = '$TOOL/old/golangci-lint run --disable-all -E lll,misspell,gofmt -c v1.yml';

const REVIVE = 'revive -config strict.toml';
const revive = fromJson(`${REVIVE} -formatter json ./cart`, all =>
  all.map(({Position: {Start}, Severity, RuleName, Failure}) => ({
    file: Start.Filename,
    line: Start.Line,
    column: Start.Column,
    severity: Severity,
    rule: RuleName,
    message: Failure,
  })),
);

const gosec = fromJson('gosec -quiet -fmt json ./keys', ({Issues}) =>
  Issues.map(found => ({
    file: found.file,
    line: Number.parseInt(found.line),
    column: Number(found.column),
    severity: {LOW: 'info', MEDIUM: 'warning', HIGH: 'error'}[found.severity],
    rule: found.rule_id,
    message: found.details,
  })),
);
const gosecErrors = fromJson('gosec -fmt json ./broken', report =>
  Object.entries(report['Golang errors']).flatMap(([file, all]) =>
    all.map(({line, error}) => ({file: file || null, line: line || null, message: error})),
  ),
);

const ACTIONLINT = 'actionlint -shellcheck= -pyflakes=';
const WORKFLOWS = '"my ci.yml" broken.yml';
const actionlint = fromJson(`${ACTIONLINT} -format '{{json .}}' ${WORKFLOWS}`, all =>
  all.map(found => ({
    file: found.filepath,
    line: found.line,
    column: found.column,
    rule: found.kind,
    message: found.message,
  })),
);

const tflint = fromJson('tflint --chdir infra -f json', ({issues}) =>
  issues.map(({rule, message, range}) => ({
    file: range.filename,
    line: range.start.line || null,
    column: range.start.column || null,
    severity: rule.severity,
    rule: rule.name,
    message,
  })),
);

const vale = args =>
  fromJson(`vale --output JSON ${args}`, report =>
    Object.entries(report).flatMap(([file, all]) =>
      all.map(found => ({
        file,
        line: found.Line,
        column: found.Span[0],
        severity: found.Severity === 'suggestion' ? 'info' : found.Severity,
        rule: found.Check,
        message: found.Message,
      })),
    ),
  );

record([
  {
    ...toolchain,
    name: 'go',
    runs: [
      labelled('default.txt', 'go build ./broken 2>&1', compileErrors(null)),
      labelled('syntax-error.txt', 'go build ./half 2>&1', [{file: 'half/half.go', line: 3, column: 12, rule: null}]),
      clean('clean.txt', 'go build ./ok'),
      crash('missing-file.txt', 'go build ./nowhere'),
    ],
  },
  {
    ...toolchain,
    name: 'go-vet',
    runs: [
      failing('default.txt', 'go vet ./cart 2>&1', without(withRelativePaths(vet), 'rule')),
      failing('report.json', 'go vet -json ./cart 2>&1', vet),
      labelled('uncompiled.txt', 'go vet ./broken 2>&1', [{file: 'broken/user.go', line: 10, column: 6}]),
      clean('clean.txt', 'go vet ./ok'),
      crash('bad-option.txt', 'go vet -nope ./ok'),
    ],
    fixes: [{name: 'json', file: 'report.json', command: 'go vet -json . 2>&1', fix: keepingCrlf('go vet -fix .')}],
  },
  {
    ...toolchain,
    name: 'gofmt',
    runs: [
      labelled('diff.txt', 'gofmt -d app 2>&1', [
        {file: 'app/cart.go', line: 3, endLine: 4},
        {file: 'app/cart.go', line: 14, endLine: 14},
        {file: 'app/my user.go', line: 2},
      ]),
      labelled('syntax-error.txt', 'gofmt -l half 2>&1', [{file: 'half/half.go', line: 3, column: 12}]),
      clean('clean.txt', 'gofmt -l ok'),
      crash('missing-file.txt', 'gofmt -l nowhere'),
    ],
    fixes: [{name: 'diff', file: 'report.diff', command: 'gofmt -d .', fix: 'gofmt -w .'}],
  },
  {
    name: 'staticcheck',
    ...built('honnef.co/go/tools/cmd/staticcheck@v0.8.2'),
    runs: [
      failing('default.txt', 'staticcheck ./cart 2>&1', withRelativePaths(staticcheck)),
      failing('report.jsonl', 'staticcheck -f json ./cart', staticcheck),
      labelled('uncompiled.txt', 'staticcheck ./broken 2>&1', compileErrors('compile')),
      labelled('uncompiled.jsonl', 'staticcheck -f json ./broken', compileErrors('compile')),
      clean('clean.txt', 'staticcheck ./ok'),
      crash('missing-file.txt', 'staticcheck ./nowhere'),
    ],
  },
  {
    name: 'golangci-lint',
    ...built(
      'github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0',
      'github.com/golangci/golangci-lint/cmd/golangci-lint@v1.64.8',
    ),
    // Its cache has the paths of earlier copies.
    prepare: 'golangci-lint cache clean',
    env: installed => ({GOLANGCI_LINT_CACHE: `${installed}/cache`}),
    runs: [
      failing(
        'default.txt',
        'golangci-lint run --uniq-by-line=false ./cart 2>&1',
        golangci(`${GOLANGCI_JSON} --uniq-by-line=false ./cart`),
      ),
      failing(
        'colour.txt',
        'golangci-lint run --color always --enable-only errcheck ./cart',
        golangci(`${GOLANGCI_JSON} --enable-only errcheck ./cart`),
      ),
      failing('report.json', `${GOLANGCI_JSON} ./cart`, golangci(`${GOLANGCI_JSON} ./cart`)),
      labelled('uncompiled.txt', 'golangci-lint run ./broken 2>&1', compileErrors('typecheck')),
      labelled('uncompiled.json', `${GOLANGCI_JSON} ./broken`, compileErrors('typecheck')),
      failing('1.64-default.txt', `${GOLANGCI_1} ./cart 2>&1`, golangci(`${GOLANGCI_1} --out-format json ./cart`)),
      failing(
        '1.64-report.json',
        `${GOLANGCI_1} --out-format json ./cart`,
        golangci(`${GOLANGCI_1} --out-format json ./cart`),
      ),
      clean('clean.txt', 'golangci-lint run ./ok'),
      clean('clean.json', `${GOLANGCI_JSON} ./ok`),
      crash('bad-config.txt', 'golangci-lint run -c bad.yml'),
      {file: 'missing-file.json', command: `${GOLANGCI_JSON} ./nowhere`, exit: 2},
    ],
    fixes: [
      {
        name: 'json',
        file: 'report.json',
        command: `${GOLANGCI_JSON} --enable-only staticcheck`,
        fix: keepingCrlf('golangci-lint run --fix --enable-only staticcheck'),
      },
    ],
  },
  {
    name: 'revive',
    ...built('github.com/mgechev/revive@v1.17.1'),
    runs: [
      failing('default.txt', `${REVIVE} ./cart 2>&1`, without(revive, 'severity', 'rule')),
      failing('unix.txt', `${REVIVE} -formatter unix ./cart`, without(revive, 'severity')),
      failing('friendly.txt', `${REVIVE} -formatter friendly ./cart`, revive),
      failing('report.json', `${REVIVE} -formatter json ./cart`, revive),
      clean('clean.txt', 'revive ./ok'),
      crash('bad-config.txt', 'revive -config nowhere.toml ./ok'),
    ],
  },
  {
    name: 'gosec',
    ...built('github.com/securego/gosec/v2/cmd/gosec@v2.30.0'),
    runs: [
      failing('default.txt', 'gosec ./keys 2>&1', without(gosec, 'column')),
      failing('report.json', 'gosec -fmt json ./keys', gosec),
      failing('uncompiled.txt', 'gosec ./broken', gosecErrors),
      failing('uncompiled.json', 'gosec -fmt json ./broken', gosecErrors),
      clean('clean.txt', 'gosec ./ok'),
      clean('clean.json', 'gosec -fmt json ./ok'),
      crash('missing-file.txt', 'gosec ./nowhere'),
    ],
  },
  {
    name: 'actionlint',
    ...built('github.com/rhysd/actionlint/cmd/actionlint@v1.7.12'),
    runs: [
      failing('default.txt', `${ACTIONLINT} ${WORKFLOWS} 2>&1`, actionlint),
      failing('colour.txt', `${ACTIONLINT} -color ${WORKFLOWS}`, actionlint),
      failing('report.json', `${ACTIONLINT} -format '{{json .}}' ${WORKFLOWS}`, actionlint),
      clean('clean.txt', `${ACTIONLINT} ok.yml`),
      crash('missing-file.txt', `${ACTIONLINT} nowhere.yml`),
    ],
  },
  {
    name: 'tflint',
    ...built('github.com/terraform-linters/tflint@v0.64.0'),
    runs: [
      failing('default.txt', 'tflint --chdir infra 2>&1', without(tflint, 'column')),
      failing('compact.txt', 'tflint --chdir infra -f compact', tflint),
      failing('report.json', 'tflint --chdir infra -f json', tflint),
      clean('clean.txt', 'tflint --chdir ok'),
      clean('clean.json', 'tflint --chdir ok -f json'),
      labelled('syntax-error.txt', 'tflint --chdir broken 2>&1', [{file: 'broken/main.tf', line: 1}]),
      crash('syntax-error.json', 'tflint --chdir broken -f json'),
    ],
  },
  {
    name: 'vale',
    ...built('github.com/vale-cli/vale/v3/cmd/vale@v3.21.0'),
    runs: [
      failing('default.txt', 'vale docs 2>&1', vale('docs')),
      failing('report.json', 'vale --output JSON docs', vale('docs')),
      {file: 'warnings.txt', command: 'vale docs/more.md', issues: vale('docs/more.md')},
      clean('clean.txt', 'vale ok'),
      crash('bad-config.txt', 'vale --config nowhere.ini ok'),
    ],
  },
]);
