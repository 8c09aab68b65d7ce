// Records the checkers of types, dependencies, documents, templates and workflows that PyPI carries. See recorder.js.
import {clean, crash, failing, fromJson, labelled, pip, without} from './expect.js';
import {record} from './recorder.js';

const shared = {
  folder: 'checkers',
  install: pip(
    'ty==1.5.0 pyrefly==1.5.3 deptry==0.25.1 sphinx==9.0.4 ast-grep-cli==0.51.3 zizmor==1.33.1 djlint==1.54.9',
  ),
  env: {RUST_BACKTRACE: '0'},
};

const passing = (file, command, issues) => ({file, command, issues, exit: 0});

const ty = args =>
  fromJson(`ty check --output-format gitlab ${args}`, all =>
    all.map(({check_name: rule, severity, location: {path, positions}}) => ({
      file: path,
      line: positions.begin.line,
      column: positions.begin.column,
      severity: {major: 'error', minor: 'warning', info: 'info'}[severity],
      rule,
      tool: 'ty',
    })),
  );

const pyrefly = args =>
  fromJson(`pyrefly check --output-format json ${args}`, ({errors}) =>
    errors.map(found => ({
      file: found.path,
      line: found.line,
      column: found.column,
      severity: found.severity === 'warn' ? 'warning' : found.severity,
      rule: found.name,
      message: found.concise_description,
      tool: 'pyrefly',
    })),
  );

const DEPTRY_JSON = 'cd bad; deptry . -o report.json; status=$?; cat report.json; exit $status';
const deptry = fromJson(DEPTRY_JSON, all =>
  all.map(({error, location}) => ({...location, severity: 'error', rule: error.code, message: error.message})),
);

const sphinx = rows =>
  rows.map(([file, line, severity, rule, has]) => ({
    file: file && `/repo/${file}`,
    line,
    severity,
    rule,
    message: {has},
    tool: 'Sphinx',
  }));
const SPHINX_BAD = sphinx([
  [null, null, 'warning', null, 'html_static_path'],
  ['bad/index.rst', 5, 'warning', 'docutils', 'Title underline too short'],
  ['bad/index.rst', 7, 'error', 'docutils', 'Unknown directive type "recipe"'],
  ['bad/index.rst', 11, 'warning', 'docutils', 'Inline emphasis'],
  ['bad/index.rst', 13, 'error', 'docutils', 'Problems with "include"'],
  ['bad/day-menu.rst', null, 'warning', 'toc.not_included', 'any toctree'],
  ['bad/index.rst', 11, 'warning', 'ref.ref', "undefined label: 'ovens'"],
]);
const SPHINX_IMPORT = sphinx([[null, null, 'warning', 'autodoc.import_object', "failed to import 'mill'"]]);
const SPHINX_WARNING = sphinx([['warn/index.rst', 4, 'warning', 'ref.ref', 'undefined label']]);

/** Where a rule has a fix, the default format shows no column. */
const astGrep = (args, hidesColumn = false) =>
  fromJson(`ast-grep scan --json ${args}`, all =>
    all.map(({file, range: {start}, severity, ruleId, message, note, replacement}) => ({
      file,
      line: start.line + 1,
      column: hidesColumn && replacement ? null : start.column + 1,
      severity: severity === 'hint' ? 'info' : severity,
      rule: ruleId,
      message,
      help: note ? {has: note} : undefined,
    })),
  );

const ZIZMOR = 'zizmor --offline';
const zizmor = args =>
  fromJson(`${ZIZMOR} --format json ${args}`, all =>
    all.map(({ident, desc, url, determinations, locations}) => {
      const {symbolic, concrete} = locations.find(place => place.symbolic.kind === 'Primary');
      return {
        file: symbolic.key.Local.verbatim_path,
        line: concrete.location.start_point.row + 1,
        severity: {High: 'error', Medium: 'warning'}[determinations.severity] ?? 'info',
        rule: ident,
        message: desc,
        url,
        tool: 'zizmor',
      };
    }),
  );

const DJLINT = 'djlint --no-github-output';
const djlint = fromJson('djlint --sarif bad', ({runs: [{results}]}) =>
  results.map(({ruleId, message, locations: [{physicalLocation: place}]}) => ({
    file: decodeURI(place.artifactLocation.uri),
    line: place.region.startLine,
    column: place.region.startColumn,
    rule: ruleId,
    message: message.text,
    tool: 'djLint',
  })),
);

record([
  {
    ...shared,
    name: 'ty',
    runs: [
      failing('default.txt', 'ty check bad 2>&1', ty('bad')),
      failing('colour.txt', 'ty check --color always bad', ty('bad')),
      failing('concise.txt', 'ty check --output-format concise bad warn', ty('bad warn')),
      failing('report.sarif', 'ty check --output-format sarif bad', without(ty('bad'), 'file')),
      passing('info.txt', 'ty check warn 2>&1', ty('warn')),
      failing('warning.txt', 'ty check idle 2>&1', ty('idle')),
      failing('syntax-error.txt', 'ty check broken 2>&1', ty('broken')),
      labelled('missing-file.txt', 'ty check gone 2>&1', [{file: null, rule: 'io'}]),
      clean('clean.txt', 'ty check ok'),
      crash('bad-config.txt', 'ty check --config-file bad.toml ok'),
    ],
  },
  {
    ...shared,
    name: 'pyrefly',
    runs: [
      failing('default.txt', 'pyrefly check bad 2>&1', pyrefly('bad')),
      failing('colour.txt', 'pyrefly check --color always bad 2>&1', pyrefly('bad')),
      failing('minimal.txt', 'pyrefly check --output-format min-text 2>&1', pyrefly('')),
      failing('report.json', 'pyrefly check --output-format json 2>&1', pyrefly('')),
      passing('warnings.txt', 'pyrefly check warn 2>&1', pyrefly('warn')),
      failing('syntax-error.txt', 'pyrefly check broken 2>&1', pyrefly('broken')),
      clean('clean.txt', 'pyrefly check ok'),
      clean('clean.json', 'pyrefly check --output-format json ok'),
      crash('missing-file.txt', 'pyrefly check gone'),
      crash('bad-config.txt', 'pyrefly check -c bad.toml ok'),
    ],
  },
  {
    ...shared,
    name: 'deptry',
    runs: [
      failing('default.txt', 'cd bad; deptry . 2>&1', deptry),
      failing('plain.txt', 'cd bad; deptry --no-ansi . 2>&1', deptry),
      failing('report.json', DEPTRY_JSON, deptry),
      {
        ...passing('skipped.txt', 'cd ok; echo "a = (" > oven.py; deptry . 2>&1', [
          {file: 'oven.py', severity: 'warning'},
        ]),
        labelled: 'model',
      },
      clean('clean.txt', 'cd ok; deptry .'),
      crash('no-manifest.txt', 'cd bare; deptry .'),
    ],
  },
  {
    ...shared,
    name: 'sphinx',
    scrub: text => text.replace(/(?<=Platform: +).*/, 'linux').replace(/\S+sphinx-err-\S+/, 'sphinx-err.log'),
    runs: [
      labelled('default.txt', 'sphinx-build bad out 2>&1', SPHINX_BAD),
      labelled('quiet.txt', 'sphinx-build -q bad out 2>&1', SPHINX_BAD),
      {...labelled('warnings.txt', 'sphinx-build warn out 2>&1', SPHINX_WARNING), exit: 0},
      labelled('fail-on-warning.txt', 'sphinx-build -W warn out 2>&1', [
        ...SPHINX_WARNING,
        {file: null, severity: 'error'},
      ]),
      {...labelled('autodoc.txt', 'sphinx-build autodoc out 2>&1', SPHINX_IMPORT), exit: 0},
      clean('clean.txt', 'sphinx-build ok out'),
      clean('again.txt', 'sphinx-build -q ok out; sphinx-build ok out'),
      crash('bad-config.txt', 'sphinx-build broken out'),
      crash('missing-file.txt', 'sphinx-build gone out'),
    ],
  },
  {
    ...shared,
    name: 'ast-grep',
    runs: [
      failing('default.txt', 'ast-grep scan bad 2>&1', astGrep('bad', true)),
      failing('colour.txt', 'ast-grep scan --color always bad 2>&1', astGrep('bad', true)),
      failing('medium.txt', 'ast-grep scan --report-style medium bad 2>&1', astGrep('bad')),
      failing('short.txt', 'ast-grep scan --report-style short bad 2>&1', without(astGrep('bad'), 'help')),
      failing('report.json', 'ast-grep scan --json bad', astGrep('bad')),
      failing('report.jsonl', 'ast-grep scan --json=stream bad 2>&1', astGrep('bad')),
      passing('warnings.txt', 'ast-grep scan warn 2>&1', astGrep('warn', true)),
      clean('clean.json', 'ast-grep scan --json ok'),
      crash('missing-file.txt', 'ast-grep scan gone'),
      crash('bad-config.txt', 'ast-grep scan -c gone.yml'),
    ],
    fixes: [{name: 'json', file: 'report.json', command: 'ast-grep scan --json', fix: 'ast-grep scan -U'}],
  },
  {
    ...shared,
    name: 'zizmor',
    runs: [
      failing('default.txt', `${ZIZMOR} bad 2>&1`, zizmor('bad')),
      failing('colour.txt', `${ZIZMOR} --color always --no-progress bad 2>&1`, zizmor('bad')),
      failing('report.json', `${ZIZMOR} --format json bad`, zizmor('bad')),
      failing('warnings.txt', `${ZIZMOR} --persona auditor warn 2>&1`, zizmor('--persona auditor warn')),
      labelled('warnings.sarif', `${ZIZMOR} --format sarif warn`, [{line: 4, severity: 'warning', tool: 'zizmor'}]),
      clean('clean.txt', `${ZIZMOR} ok`),
      crash('syntax-error.txt', `${ZIZMOR} broken`),
      crash('skipped.txt', `${ZIZMOR} broken ok`),
      crash('missing-file.txt', `${ZIZMOR} gone`),
    ],
  },
  {
    ...shared,
    name: 'djlint',
    runs: [
      failing('default.txt', `${DJLINT} bad 2>&1`, djlint),
      failing('github.txt', 'djlint --github-output bad 2>&1', djlint),
      failing('report.sarif', 'djlint --sarif bad', djlint),
      labelled('check.txt', `${DJLINT} --check bad 2>&1`, [{file: 'bad/day-menu.html', line: 2, endLine: 3}]),
      clean('clean.txt', `${DJLINT} --lint --check ok`),
      crash('missing-file.txt', `${DJLINT} gone`),
      crash('no-files.txt', `mkdir empty; ${DJLINT} empty`),
    ],
    fixes: [{name: 'diff', file: 'report.txt', command: `${DJLINT} --check .`, fix: `${DJLINT} --reformat .`}],
  },
]);
