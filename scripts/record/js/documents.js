import {
  adjusted,
  crashes,
  fromJson,
  fromResults,
  installation,
  LEVELS,
  LINK_PACKAGES,
  NODE,
  usualRuns,
} from './common.js';

const DOCUMENTS = {
  ...installation(
    'documents',
    NODE,
    'cspell@10.7.0 ember-template-lint@7.9.4 html-validate@11.28.0 htmlhint@1.9.2 markdownlint-cli@0.50.1',
    'markdownlint-cli2@0.24.2 remark-cli@12.0.1 remark-preset-lint-recommended@7.0.1 vfile-reporter-json@4.0.0',
    'secretlint@13.1.0 @secretlint/secretlint-rule-pattern@13.1.0 @stoplight/spectral-cli@6.17.0',
    'textlint@15.8.0 textlint-rule-no-todo@2.0.1 textlint-rule-terminology@5.2.16',
  ),
  prepare: LINK_PACKAGES,
};

const MISSPELT = fromJson('cspell bad --reporter @cspell/cspell-json-reporter', ({issues}) =>
  issues.map(({uri, row, col, text}) => ({
    file: decodeURI(uri).replace('file:///repo/', ''),
    line: row,
    column: col,
    severity: 'error',
    message: {has: `(${text})`},
    tool: 'cspell',
  })),
);

const cspell = {
  name: 'cspell',
  runs: [
    {file: 'default.txt', command: 'cspell bad 2>&1', issues: MISSPELT},
    {file: 'colour.txt', command: 'cspell bad --color', issues: MISSPELT},
    {file: 'context.txt', command: 'cspell bad --show-context --show-suggestions 2>&1', issues: MISSPELT},
    {file: 'clean.txt', command: 'cspell ok 2>&1'},
    ...crashes({option: 'cspell --no-such-flag', config: 'cspell -c nowhere.json ok', file: 'cspell nowhere'}),
  ],
};

const markdownIssues = command =>
  fromJson(command, all =>
    all.map(found => ({
      file: found.fileName,
      line: found.lineNumber,
      column: found.errorRange?.[0] ?? null,
      severity: found.severity,
      message: {has: found.ruleDescription},
      rule: found.ruleNames[0],
      tool: 'markdownlint',
    })),
  );

const markdownlint = {
  name: 'markdownlint',
  runs: [
    ...usualRuns({
      command: 'markdownlint %',
      json: 'markdownlint % --json 2>&1',
      issuesOf: markdownIssues,
      folders: ['bad', 'warn', 'ok'],
    }).filter(({file}) => file !== 'colour.txt' && file !== 'clean.json'),
    ...crashes({option: 'markdownlint --no-such-flag', config: 'markdownlint -c nowhere.json ok'}),
  ],
  fixes: [
    {
      name: 'wide-text',
      file: 'report.json',
      command: 'markdownlint "*.md" --json 2>&1',
      fix: 'markdownlint "*.md" --fix',
    },
  ],
};

const markdownlintCli2 = {
  name: 'markdownlint-cli2',
  runs: [
    {
      file: 'default.txt',
      command: 'markdownlint-cli2 "bad/*.md" 2>&1',
      issues: markdownIssues('markdownlint bad --json 2>&1'),
    },
    {file: 'stdout.txt', command: 'markdownlint-cli2 "bad/*.md"', exit: 2},
    {file: 'clean.txt', command: 'markdownlint-cli2 "ok/*.md" 2>&1'},
    ...crashes({config: 'markdownlint-cli2 --config nowhere.json "ok/*.md"'}),
  ],
};

const remarkIssues = command =>
  fromJson(command, files =>
    files.flatMap(({path: file, messages}) =>
      messages.map(found => ({
        file,
        line: found.line,
        column: found.column,
        endColumn: found.place.end?.column,
        severity: found.fatal ? 'error' : 'warning',
        message: found.reason,
        rule: found.ruleId,
        tool: 'remark',
      })),
    ),
  );
const STRICT_REMARK = 'remark % ok --no-stdout --no-config --rc-path strict.json';

const remark = {
  name: 'remark',
  runs: [
    ...usualRuns({
      command: STRICT_REMARK,
      json: `${STRICT_REMARK} --report json 2>&1`,
      issuesOf: remarkIssues,
      folders: ['bad', 'ok'],
    }),
    ...[
      ['warnings', ''],
      ['verbose', '--verbose'],
    ].map(([name, flag]) => ({
      file: `${name}.txt`,
      command: `remark bad --no-stdout ${flag} 2>&1`,
      issues: remarkIssues('remark bad --no-stdout --report json 2>&1'),
    })),
    ...crashes({
      option: 'remark --no-such-flag',
      file: 'remark nowhere.md',
      config: 'remark ok --rc-path nowhere.json',
    }),
  ],
};

const textlint = {
  name: 'textlint',
  runs: [
    ...usualRuns({
      command: 'textlint %',
      json: 'textlint % -f json',
      issuesOf: fromResults,
      folders: ['bad', 'warn', 'ok'],
    }),
    ...crashes({option: 'textlint --no-such-flag', file: 'textlint nowhere.md', rules: 'textlint --no-textlintrc ok'}),
  ],
  fixes: [{name: 'wide-text', file: 'report.json', command: 'textlint "*.md" -f json', fix: 'textlint "*.md" --fix'}],
};

const secretlint = {
  name: 'secretlint',
  runs: [
    ...usualRuns({
      command: 'secretlint "%/*"',
      json: 'secretlint "%/*" --format json',
      folders: ['bad', 'ok'],
      issuesOf: command =>
        fromJson(command, results =>
          results.flatMap(({filePath: file, messages}) =>
            messages.map(({loc: {start}, severity, message, ruleId: rule}) => ({
              file,
              line: start.line,
              column: start.column + 1,
              severity,
              message,
              rule,
            })),
          ),
        ),
    }),
    ...crashes({file: 'secretlint nowhere', config: 'secretlint --secretlintrc nowhere.json "ok/*"'}),
  ],
};

const spectral = {
  name: 'spectral',
  runs: [
    ...usualRuns({
      command: 'spectral lint "%/*.yaml"',
      json: 'spectral lint "%/*.yaml" -f json',
      folders: ['bad', 'warn', 'broken', 'ok'],
      issuesOf: command =>
        fromJson(command, all =>
          all.map(({source: file, range: {start}, severity, message, code: rule}) => ({
            file,
            line: start.line + 1,
            column: start.character + 1,
            severity: ['error', 'warning'][severity] ?? 'info',
            message,
            rule,
          })),
        ),
    }),
    ...crashes({
      option: 'spectral lint --no-such-flag ok/api.yaml',
      config: 'spectral lint -r nowhere.yaml ok/api.yaml',
    }),
  ],
};

const htmlhint = {
  name: 'htmlhint',
  runs: [
    ...usualRuns({
      command: 'htmlhint % --nocolor',
      colour: 'FORCE_COLOR=1 htmlhint %',
      json: 'htmlhint % -f json',
      folders: ['bad', 'warn', 'ok'],
      exit: {warn: 1},
      issuesOf: command =>
        fromJson(command, files =>
          files.flatMap(({file, messages}) =>
            messages.map(({line, col: column, type: severity, message, rule}) => ({
              file,
              line,
              column,
              severity,
              message,
              rule: rule.id,
            })),
          ),
        ),
      // The text has no severities, and cuts the start off a line before a column past 41.
      inText: issues => adjusted(issues, ({column}) => ({severity: 'error', column: column > 41 ? null : column})),
    }),
    ...crashes({option: 'htmlhint --no-such-flag'}),
  ],
};

const htmlValidate = {
  name: 'html-validate',
  runs: [
    ...usualRuns({
      command: 'html-validate %',
      json: 'html-validate % -f json',
      issuesOf: fromResults,
      folders: ['bad', 'warn', 'broken', 'ok'],
    }),
    ...crashes({
      option: 'html-validate --no-such-flag ok',
      config: 'html-validate -c nowhere.json ok',
      file: 'html-validate nowhere',
    }),
  ],
};

const emberTemplateLint = {
  name: 'ember-template-lint',
  runs: [
    ...usualRuns({
      command: 'ember-template-lint %',
      json: 'ember-template-lint % --format json',
      folders: ['bad', 'warn', 'broken', 'ok'],
      issuesOf: command =>
        fromJson(command, files =>
          Object.values(files)
            .flat()
            .map(found => ({
              file: found.filePath,
              line: found.line,
              column: found.line && found.column + 1,
              severity: LEVELS[found.severity],
              message: {has: found.message.split('\n')[0]},
              rule: found.rule ?? null,
              tool: 'ember-template-lint',
            })),
        ),
    }),
    ...crashes({config: 'ember-template-lint --config-path nowhere.js ok', file: 'ember-template-lint nowhere.hbs'}),
  ],
};

export const DOCUMENT_TOOLS = [
  cspell,
  markdownlint,
  markdownlintCli2,
  remark,
  textlint,
  secretlint,
  spectral,
  htmlhint,
  htmlValidate,
  emberTemplateLint,
].map(tool => ({...DOCUMENTS, ...tool}));
