// Fetches successive published versions of real packages, and lints each with the real ESLint and tsc.
// The result is kept in bench/corpus/history.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {FOLDER, ROOT} from './corpus.js';

/** What a team might adopt on old code: rules about faults, rules about style, and messages with names and figures. */
const RULES = [
  'complexity',
  'consistent-return',
  'curly',
  'eqeqeq',
  'func-names',
  'no-else-return',
  'no-implicit-coercion',
  'no-invalid-this',
  'no-negated-condition',
  'no-nested-ternary',
  'no-param-reassign',
  'no-plusplus',
  'no-shadow',
  'no-undefined',
  'no-use-before-define',
  'no-var',
  'object-shorthand',
  'prefer-const',
  'prefer-template',
];
const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  types: [],
  target: 'es2022',
  module: 'preserve',
  lib: ['es2022', 'dom'],
};

/** Gives each version's folder, which holds its `sources` and their `issues.jsonl`. */
export async function buildHistory({name, folder, versions}) {
  const steps = [];
  for (const version of versions.split(' ')) {
    const target = path.join(FOLDER, 'history', name, version);
    steps.push(target);
    if (fs.existsSync(path.join(target, 'issues.jsonl'))) continue;
    console.error(`Fetching and linting ${name} ${version}, once.`);
    // Outside the checkout, where tsc would find our own dependencies' types.
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'history-')));
    const archive = execFileSync('npm', ['pack', '--silent', `${name}@${version}`], {cwd: scratch, encoding: 'utf8'});
    execFileSync('tar', ['-xzf', archive.trim()], {cwd: scratch});
    const sources = path.join(scratch, 'sources');
    fs.renameSync(path.join(scratch, 'package', folder), sources);
    const issues = [...(await lint(sources)), ...(await compile(sources))].map(issue => `${JSON.stringify(issue)}\n`);
    fs.cpSync(sources, path.join(target, 'sources'), {recursive: true});
    fs.writeFileSync(path.join(target, 'issues.jsonl'), issues.join('').replaceAll(`${sources}/`, ''));
    fs.rmSync(scratch, {recursive: true});
  }
  return steps;
}

async function lint(cwd) {
  const [{ESLint}, js, typescript] = await Promise.all(
    ['eslint', '@eslint/js', 'typescript-eslint'].map(name => import(name)),
  );
  const overrideConfig = [
    js.default.configs.recommended,
    ...typescript.default.configs.strict,
    {languageOptions: {parserOptions: {tsconfigRootDir: ROOT}}},
    {rules: {...Object.fromEntries(RULES.map(rule => [rule, 'error'])), 'no-undef': 'off'}},
  ];
  const results = await new ESLint({cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false}).lintFiles(
    '.',
  );
  return results.flatMap(({filePath: file, messages}) =>
    messages.map(({line, column, message, ruleId: rule}) => ({
      file,
      line,
      column,
      severity: 'error',
      message,
      rule,
      tool: 'eslint',
    })),
  );
}

async function compile(cwd) {
  const {default: ts} = await import('typescript');
  const {fileNames, options} = ts.parseJsonConfigFileContent({compilerOptions: COMPILER_OPTIONS}, ts.sys, cwd);
  const program = ts.createProgram(fileNames, options);
  // The codes below 2000 are for syntax, here that of JSDoc comments.
  const errorsIn = file => program.getSemanticDiagnostics(program.getSourceFile(file)).filter(({code}) => code >= 2000);
  return fileNames.flatMap(file =>
    errorsIn(file).map(found => {
      const {line, character} = found.file.getLineAndCharacterOfPosition(found.start);
      const message = ts.flattenDiagnosticMessageText(found.messageText, '\n');
      return {
        file,
        line: line + 1,
        column: character + 1,
        severity: 'error',
        message,
        rule: `TS${found.code}`,
        tool: 'tsc',
      };
    }),
  );
}
