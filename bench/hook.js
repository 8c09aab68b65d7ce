// A commit hook for one staged file, against lint-staged with the same linters.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {chosen} from './choice.js';
import {ROOT} from './corpus.js';
import {alternate, cell, lintpipe, measureCommand, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';

const FILES = 1000;
const ESLINT = {command: 'eslint -f json', fix: 'eslint --fix'};
const PRETTIER = {command: 'prettier --check', fix: 'prettier --write'};

// With --fix, lintpipe runs the fixers and then the checks. lint-staged's users often let a fixer's status be the check.
const BOTH = [ESLINT, PRETTIER];
const CASES = [
  {name: 'check', work: 'ESLint and Prettier check it', linters: BOTH, tasks: ['command']},
  {name: 'fix', work: 'They fix it, and then check it', linters: BOTH, tasks: ['fix', 'command']},
  {name: 'fix-only', work: 'The same, while lint-staged only fixes it', linters: BOTH, tasks: ['fix']},
  {name: 'own', work: 'A linter that does nothing', linters: [{command: 'true'}], tasks: ['command']},
];

export function benchHook() {
  printHead(`One staged file of ${FILES}`, 'Work', 'lintpipe --run --staged', 'lint-staged', 'Ratio', 'Target');
  const repository = createRepository();
  for (const {work, linters, tasks} of chosen('hook', CASES)) {
    const fixes = tasks.includes('fix');
    const write = (name, config) => fs.writeFileSync(path.join(repository, name), JSON.stringify(config));
    const entries = linters.map(({command, fix}) => ({
      command: `${command} {files}`,
      fix: fix && `${fix} {files}`,
      files: '**/*.js',
    }));
    write('lintpipe.config.json', {linters: {...entries}});
    write('.lintstagedrc.json', {'*.js': tasks.flatMap(task => linters.map(linter => linter[task]))});

    const time = args => () => {
      stageEdit(repository, fixes);
      return measureCommand([process.execPath, ...args], os.devNull, {cwd: repository, exits: [0]});
    };
    const [theirs, ours] = alternate(7, [
      time([path.join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js')]),
      time(lintpipe('--run', '--staged', ...(fixes ? ['--fix'] : []))),
    ]);
    printRow(work, cell(ours), cell(theirs), spread(ours), verdict('1×', ours.ratio <= 1));
  }
}

function createRepository() {
  const repository = path.join(SCRATCH, 'hook');
  const git = (...args) => execFileSync('git', args, {cwd: repository, stdio: 'ignore'});
  fs.mkdirSync(path.join(repository, 'src'), {recursive: true});
  fs.mkdirSync(path.join(repository, 'node_modules'));
  fs.symlinkSync(path.join(ROOT, 'node_modules/.bin'), path.join(repository, 'node_modules/.bin'));
  const files = {
    '.gitignore': 'node_modules\n',
    'package.json': '{}\n',
    'eslint.config.mjs': 'export default [{rules: {"prefer-const": "error"}}];\n',
    ...Object.fromEntries(Array.from({length: FILES}, (_, index) => [`src/${index}.js`, `export default ${index};\n`])),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(repository, name), text);
  git('init');
  git('config', 'user.name', 'bench');
  git('config', 'user.email', 'bench@example.com');
  git('add', '.');
  git('commit', '--no-verify', '--no-gpg-sign', '--message', 'Start');
  return repository;
}

function stageEdit(repository, needsFixes) {
  const text = needsFixes ? 'let a = 1\nexport default a\n' : 'const a = 1;\nexport default a;\n';
  fs.writeFileSync(path.join(repository, 'src/0.js'), text);
  execFileSync('git', ['add', 'src/0.js'], {cwd: repository});
}
