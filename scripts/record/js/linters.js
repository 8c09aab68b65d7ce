import {
  adjusted,
  crashes,
  fromJson,
  fromResults,
  installation,
  LINK_PACKAGES,
  NODE,
  SCRIPTS,
  usualRuns,
} from './common.js';

const ALL = ['bad', 'warn', 'broken', 'ok'];

const biomeAt = version => `node "$TOOL/node_modules/${version ? `biome-${version}` : '@biomejs/biome'}/bin/biome"`;
const BIOME = biomeAt();
const biomeIssues = command =>
  fromJson(command, ({diagnostics}) =>
    diagnostics.map(({location: {path, start}, ...found}) => ({
      file: path,
      line: start.line || null,
      column: start.column || null,
      severity: found.severity,
      message: found.message,
      rule: found.category,
      tool: 'Biome',
    })),
  );
const oldBiomeIssues = version =>
  fromJson(`${biomeAt(version)} check bad --reporter=json`, ({diagnostics}) =>
    diagnostics.map(found => ({
      file: found.location.path.file,
      line:
        found.location.span &&
        Buffer.from(found.location.sourceCode).toString('utf8', 0, found.location.span[0]).split('\n').length,
      severity: found.severity.replace('information', 'info'),
      message: found.description,
      rule: found.category,
    })),
  );

const biome = {
  ...SCRIPTS,
  name: 'biome',
  runs: [
    ...usualRuns({
      command: `${BIOME} check %`,
      json: `${BIOME} check % --reporter=json`,
      colour: `${BIOME} check % --colors=force`,
      issuesOf: biomeIssues,
      folders: ALL,
    }),
    {
      file: 'ci.txt',
      command: `${BIOME} ci bad --colors=off 2>&1`,
      issues: biomeIssues(`${BIOME} ci bad --colors=off --reporter=json`),
    },
    {
      file: 'format.txt',
      command: `${BIOME} format bad 2>&1`,
      issues: biomeIssues(`${BIOME} format bad --reporter=json`),
    },
    {
      file: 'stderr.txt',
      command: `${BIOME} lint bad 2>&1 >/dev/null`,
      issues: biomeIssues(`${BIOME} lint bad --reporter=json`),
    },
    {file: 'stdout-2.3.txt', command: `${biomeAt('2.3')} lint bad`, exit: 2},
    {
      file: 'concise.txt',
      command: `${BIOME} check bad --reporter=concise 2>&1`,
      issues: biomeIssues(`${BIOME} check bad --reporter=json`),
    },
    ...['2.0', '2.3'].flatMap(version => [
      {file: `${version}.txt`, command: `${biomeAt(version)} check bad 2>&1`, issues: oldBiomeIssues(version)},
      {
        file: `${version}.json`,
        command: `${biomeAt(version)} check bad --reporter=json`,
        issues: oldBiomeIssues(version),
      },
    ]),
    ...crashes({
      option: `${BIOME} lint --no-such-flag`,
      file: `${BIOME} lint nowhere`,
      'file-2.0': `${biomeAt('2.0')} lint nowhere`,
      'file-json': `${BIOME} lint nowhere --reporter=json`,
      ignored: `${BIOME} lint unknown`,
    }),
  ],
  fixes: [
    {
      name: 'wide-text',
      file: 'report.json',
      command: `${biomeAt('2.3')} lint --reporter=json`,
      fix: `${biomeAt('2.3')} lint --write`,
      unsafeFix: `${biomeAt('2.3')} lint --write --unsafe`,
    },
  ],
};

const oxlintIssues = command =>
  fromJson(command, ({diagnostics}) =>
    diagnostics.map(({labels: [{span}], code, ...found}) => ({
      file: found.filename,
      line: span.line,
      column: span.column,
      severity: found.severity,
      message: found.message,
      rule: code?.replace(/^eslint\((.*)\)$/, '$1').replace(/\((.*)\)$/, '/$1') ?? null,
      help: found.help && {has: found.help},
    })),
  );
const OXLINT_BAD = oxlintIssues('oxlint bad -f json');

const oxlint = {
  ...SCRIPTS,
  name: 'oxlint',
  runs: [
    ...usualRuns({
      command: 'oxlint % -f default',
      json: 'oxlint % -f json',
      issuesOf: oxlintIssues,
      folders: ALL,
      // For this rule, the frame is headed by the second label, which the JSON does not mark.
      inText: issues => adjusted(issues, ({rule}) => rule === 'no-dupe-keys' && {column: undefined}),
    }),
    {file: 'agent.txt', command: 'oxlint bad -f agent', issues: OXLINT_BAD},
    {
      file: 'stylish.txt',
      command: 'oxlint bad -f stylish',
      issues: adjusted(OXLINT_BAD, ({file}) => ({file: `/repo/${file}`, help: undefined})),
    },
    ...crashes({option: 'oxlint --no-such-flag', config: 'oxlint -c nowhere.json ok', file: 'oxlint nowhere'}),
  ],
};

const eslint = {
  ...SCRIPTS,
  name: 'eslint',
  runs: [
    ...usualRuns({
      command: 'eslint %',
      json: 'eslint % -f json',
      colour: 'eslint % --color',
      folders: ALL,
      issuesOf: command => fromResults(command, {tool: 'eslint'}),
    }),
    ...crashes({option: 'eslint --no-such-flag', config: 'eslint -c nowhere.js ok', file: 'eslint nowhere'}),
  ],
  fixes: [{name: 'wide-text', file: 'report.json', command: 'eslint -f json "*.js"', fix: 'eslint --fix "*.js"'}],
};

const xo = {
  ...installation('xo', NODE, 'xo@5.0.1'),
  name: 'xo',
  runs: [
    ...usualRuns({
      command: 'xo %/*.js',
      json: 'xo %/*.js --reporter json',
      issuesOf: fromResults,
      folders: ALL,
      // Its formatter takes the backticks off code, and shows no warnings beside errors.
      inText: issues => output => {
        const all = adjusted(issues, ({file}) => ({file: file.replace('/repo/', ''), message: undefined}))(output);
        const errors = all.filter(({severity}) => severity === 'error');
        return errors.length > 0 ? errors : all;
      },
    }),
    ...crashes({reporter: 'xo bad/menu.js --reporter nowhere'}),
  ],
};

const next = {
  ...installation('next', 'next@15.5.9 eslint@8.57.1 react@19.2.0 react-dom@19.2.0'),
  // Next.js 16 has no `next lint`.
  pinned: ['next', 'eslint'],
  name: 'next',
  prepare: LINK_PACKAGES,
  runs: [
    ...[
      ['default', 'bad'],
      ['warnings', 'warn'],
      ['syntax-error', 'broken'],
    ].map(([name, folder]) => ({
      file: `${name}.txt`,
      command: `next lint --dir ${folder} 2>&1`,
      issues: adjusted(fromResults(`eslint ${folder} -f json`), ({file}) => ({file: file.replace('/repo/', './')})),
    })),
    {file: 'clean.txt', command: 'next lint --dir ok 2>&1'},
    ...crashes({option: 'next lint --no-such-flag'}),
  ],
};

const stylelint = {
  ...SCRIPTS,
  name: 'stylelint',
  runs: [
    ...usualRuns({
      command: 'stylelint "%/*.css"',
      json: 'stylelint "%/*.css" -f json 2>&1',
      folders: ALL,
      issuesOf: command =>
        fromJson(command, results =>
          results.flatMap(({source: file, warnings}) =>
            warnings.map(({line, column, severity, rule, text}) => ({
              file,
              line,
              column,
              severity,
              rule,
              message: text.replace(` (${rule})`, ''),
            })),
          ),
        ),
      inText: issues => adjusted(issues, ({file}) => ({file: file.replace('/repo/', '')})),
    }),
    ...crashes({
      option: 'stylelint --no-such-flag ok/page.css',
      config: 'stylelint -c nowhere.json ok/page.css',
      file: 'stylelint nowhere.css',
    }),
  ],
  fixes: [
    {
      name: 'wide-text',
      file: 'report.json',
      command: 'stylelint "*.css" -f json --compute-edit-info 2>&1',
      fix: 'stylelint "*.css" --fix',
    },
  ],
};

const JSHINT_JSON = `echo 'exports.reporter = all => console.log(JSON.stringify(all))' > json.cjs; jshint --reporter json.cjs`;
const jshintIssues = folder =>
  fromJson(`${JSHINT_JSON} ${folder}`, all =>
    all.map(({file, error}) => ({file, line: error.line, column: error.character, message: error.reason})),
  );

const jshint = {
  ...SCRIPTS,
  name: 'jshint',
  runs: [
    {file: 'default.txt', command: 'jshint bad 2>&1', exit: 1, issues: jshintIssues('bad')},
    {file: 'syntax-error.txt', command: 'jshint broken 2>&1', exit: 1, issues: jshintIssues('broken')},
    {file: 'clean.txt', command: 'jshint ok 2>&1'},
    ...crashes({
      option: 'jshint --no-such-flag ok',
      config: 'jshint --config nowhere.json ok',
      file: 'jshint nowhere.js',
    }),
  ],
};

const csslintIssues = folder =>
  fromJson(`csslint ${folder} --format=json`, ({filename: file, messages}) =>
    messages.map(({line, col: column, type: severity, message, rule}) => ({
      file,
      line,
      column,
      severity,
      message,
      rule: rule.id,
    })),
  );
const inCsslintText = issues => adjusted(issues, () => ({rule: undefined}));

const csslint = {
  ...SCRIPTS,
  name: 'csslint',
  runs: [
    ...[
      ['default', 'bad'],
      ['warnings', 'warn'],
      ['syntax-error', 'broken'],
    ].map(([name, folder]) => ({
      file: `${name}.txt`,
      command: `csslint ${folder} 2>&1`,
      issues: inCsslintText(csslintIssues(folder)),
    })),
    {file: 'default.json', command: 'csslint bad --format=json', issues: csslintIssues('bad')},
    {file: 'compact.txt', command: 'csslint bad --format=compact', issues: csslintIssues('bad')},
    {file: 'clean.txt', command: 'csslint ok 2>&1'},
    {file: 'clean.json', command: 'csslint ok --format=json'},
    ...crashes({option: 'csslint --no-such-flag ok', file: 'csslint nowhere.css'}),
  ],
};

export const LINTERS = [biome, oxlint, eslint, xo, next, stylelint, jshint, csslint];
