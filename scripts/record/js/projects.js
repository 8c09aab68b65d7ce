import {adjusted, crashes, fromJson, LINK_PACKAGES, SCRIPTS} from './common.js';

const unformatted = file => ({file, line: null, severity: 'warning', tool: 'prettier'});
const listed = output => output('prettier -l bad').trim().split('\n').map(unformatted);

const prettier = {
  ...SCRIPTS,
  name: 'prettier',
  runs: [
    {file: 'default.txt', command: 'prettier --check bad 2>&1', exit: 1, issues: listed},
    {file: 'colour.txt', command: 'FORCE_COLOR=1 prettier --check bad 2>&1', exit: 1, issues: listed},
    {file: 'stderr.txt', command: 'prettier --check bad 2>&1 >/dev/null', exit: 1, issues: listed},
    {
      file: 'syntax-error.txt',
      command: 'prettier --check broken 2>&1',
      labelled: 'model',
      issues: [
        {file: 'broken/half.js', line: 1, column: 50, severity: 'error', message: 'Unexpected token'},
        {file: 'broken/list.yaml', line: 2, column: 1, severity: 'error', evidence: 'b: 2'},
        unformatted('broken/loose.js'),
        {file: 'broken/page.css', line: 1, column: 1, severity: 'error', message: {has: 'Unclosed block'}},
      ],
    },
    {file: 'clean.txt', command: 'prettier --check ok 2>&1'},
    {file: 'clean-fixed.txt', command: 'prettier --check --write bad 2>&1'},
    {file: 'clean-written.txt', command: 'prettier --write bad 2>&1'},
    ...crashes({
      file: 'prettier --check nowhere.js',
      config: 'echo "{" > .prettierrc; prettier --check ok',
      parser: 'touch a.crumb; prettier --check a.crumb',
    }),
  ],
};

const DENO_LINT = fromJson('deno lint --json bad', ({diagnostics}) =>
  diagnostics.map(({filename, range, message, code, hint}) => ({
    file: decodeURI(new URL(filename).pathname),
    line: range.start.line,
    column: range.start.col + 1,
    severity: 'error',
    message,
    rule: code,
    help: hint,
    tool: 'deno',
  })),
);
const denoType = (line, column, rule, more) => ({
  file: '/repo/bad/day menu.ts',
  line,
  column,
  severity: 'error',
  rule,
  ...more,
});
const DENO_SYNTAX = {
  labelled: 'model',
  issues: [
    {file: '/repo/broken/half.ts', line: 1, column: 32, severity: 'error', message: {has: 'Expression expected'}},
  ],
};

const deno = {
  ...SCRIPTS,
  name: 'deno',
  runs: [
    // Each format counts columns in a way of its own.
    {
      file: 'lint.txt',
      command: 'NO_COLOR=1 deno lint bad 2>&1',
      issues: adjusted(DENO_LINT, () => ({column: undefined})),
    },
    {file: 'lint-colour.txt', command: 'deno lint bad 2>&1', issues: adjusted(DENO_LINT, () => ({column: undefined}))},
    {
      file: 'lint-compact.txt',
      command: 'deno lint --compact bad 2>&1',
      issues: adjusted(DENO_LINT, () => ({column: undefined, help: null})),
    },
    {file: 'lint.json', command: 'deno lint --json bad', issues: DENO_LINT},
    {
      file: 'check.txt',
      command: 'deno check bad 2>&1',
      labelled: 'model',
      issues: [
        denoType(3, 8, 'TS2322', {message: "Type 'string' is not assignable to type 'number'."}),
        denoType(11, 14, 'TS2741', {
          related: [{file: '/repo/bad/day menu.ts', line: 9, column: 3, message: "'grams' is declared here."}],
        }),
        denoType(12, 14, 'TS2322', {message: {has: "are incompatible. Type 'number' is not"}}),
      ],
    },
    {
      file: 'fmt.txt',
      command: 'deno fmt --check bad 2>&1',
      labelled: 'model',
      issues: [{file: '/repo/bad/day menu.ts', severity: 'error'}],
    },
    {file: 'lint-syntax-error.txt', command: 'deno lint broken 2>&1', ...DENO_SYNTAX},
    {file: 'lint-syntax-error.json', command: 'deno lint --json broken', ...DENO_SYNTAX},
    {file: 'check-syntax-error.txt', command: 'deno check broken 2>&1', ...DENO_SYNTAX},
    ...['lint', 'check', 'fmt --check'].map(task => ({
      file: `clean-${task.split(' ')[0]}.txt`,
      command: `deno ${task} ok 2>&1`,
    })),
    {file: 'clean.json', command: 'deno lint --json ok'},
    ...crashes({option: 'deno lint --no-such-flag', file: 'deno lint nowhere', config: 'deno lint -c nowhere.json ok'}),
  ],
};

const esbuildRun = (file, entries, flags = '') => ({
  file,
  command: `esbuild ${entries.map(entry => `"${entry}"`).join(' ')} --bundle --outdir=out ${flags} 2>&1`,
  issues: fromJson(
    `node -e 'require("esbuild").build({entryPoints: ${JSON.stringify(entries)}, bundle: true, outdir: "out"})` +
      `.catch(error => error).then(({errors, warnings}) => console.log(JSON.stringify({error: errors, warning: warnings})))'`,
    all =>
      Object.entries(all).flatMap(([severity, list]) =>
        list.map(({id, text, location, notes}) => ({
          file: location.file,
          line: location.line,
          column: location.column + 1,
          severity,
          message: text,
          rule: id || null,
          help: notes.find(note => !note.location)?.text,
          tool: 'esbuild',
        })),
      ),
  ),
});

const esbuild = {
  ...SCRIPTS,
  name: 'esbuild',
  prepare: LINK_PACKAGES,
  runs: [
    esbuildRun('default.txt', ['bad/day menu.js']),
    esbuildRun('colour.txt', ['bad/day menu.js', 'bad/lost.js'], '--color=true'),
    esbuildRun('warnings.txt', ['warn/zero.js']),
    esbuildRun('syntax-error.txt', ['broken/half.js']),
    esbuildRun('clean.txt', ['ok/sum.js'], '--sourcemap'),
    ...crashes({option: 'esbuild --no-such-flag', file: 'esbuild nowhere.js --bundle'}),
  ],
};

const cruised = folder =>
  fromJson(`depcruise ${folder} -T json`, ({summary}) =>
    summary.violations.map(({from, to, rule}) => ({
      file: from,
      line: null,
      severity: rule.severity.replace('warn', 'warning'),
      rule: rule.name,
      message: {has: to},
    })),
  );

const dependencyCruiser = {
  ...SCRIPTS,
  name: 'dependency-cruiser',
  runs: [
    {file: 'default.txt', command: 'depcruise bad 2>&1', issues: cruised('bad')},
    {file: 'colour.txt', command: 'FORCE_COLOR=1 depcruise bad 2>&1', issues: cruised('bad')},
    {file: 'long.txt', command: 'depcruise bad -T err-long 2>&1', issues: cruised('bad')},
    {file: 'default.json', command: 'depcruise bad -T json', issues: cruised('bad')},
    {file: 'warnings.txt', command: 'depcruise warn 2>&1', issues: cruised('warn')},
    {file: 'clean.txt', command: 'depcruise ok 2>&1'},
    {file: 'clean.json', command: 'depcruise ok -T json'},
    ...crashes({
      option: 'depcruise --no-such-flag ok',
      config: 'depcruise -c nowhere.json ok',
      file: 'depcruise nowhere',
    }),
  ],
};

const KNIP = fromJson('cd bad; knip --reporter json', ({issues}) =>
  issues.flatMap(({file, ...kinds}) =>
    Object.entries(kinds).flatMap(([rule, list]) =>
      list.map(({name, line, col: column}) => ({
        file,
        line,
        column,
        severity: 'error',
        rule,
        message: rule === 'files' ? undefined : name && {has: name},
      })),
    ),
  ),
);

const knip = {
  ...SCRIPTS,
  name: 'knip',
  runs: [
    {file: 'default.txt', command: 'cd bad; knip 2>&1', issues: KNIP},
    {file: 'colour.txt', command: 'cd bad; FORCE_COLOR=1 knip 2>&1', issues: KNIP},
    {file: 'default.json', command: 'cd bad; knip --reporter json', issues: KNIP},
    {file: 'clean.txt', command: 'cd ok; knip 2>&1'},
    {file: 'clean-hints.txt', command: 'cd ok; knip -c ../hints.json 2>&1'},
    {file: 'clean.json', command: 'cd ok; knip --reporter json'},
    ...crashes({option: 'cd ok; knip --no-such-flag', config: 'cd ok; knip -c nowhere.json'}),
  ],
};

export const PROJECT_TOOLS = [prettier, deno, esbuild, dependencyCruiser, knip];
