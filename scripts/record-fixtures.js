// Records fixtures/linters by running real linters on fixtures/sources. A linter that is not on PATH keeps its old file.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const bins = path.resolve('node_modules/.bin');
const formatter = name =>
  `eslint js -f ${path.resolve('node_modules', name)}/${name.includes('sarif') ? 'sarif.js' : 'index.js'}`;
const TSC = 'tsc --noEmit --ignoreConfig ts/count.ts ts/stock.ts';

const COMMANDS = {
  'standard.txt': 'standard js',
  'standard.json': 'standard js 2>/dev/null | standard-json',
  'eslint.json': 'eslint js -f json',
  'eslint-metadata.json': 'eslint js -f json-with-metadata',
  'eslint-stylish.txt': 'eslint js',
  'eslint-stylish-color.txt': 'eslint js --color',
  'eslint-compact.txt': formatter('eslint-formatter-compact'),
  'eslint-unix.txt': formatter('eslint-formatter-unix'),
  'eslint-visualstudio.txt': formatter('eslint-formatter-visualstudio'),
  'eslint-pretty.txt': formatter('eslint-formatter-pretty'),
  'eslint-checkstyle.xml': formatter('eslint-formatter-checkstyle'),
  'eslint-jslint.xml': formatter('eslint-formatter-jslint-xml'),
  'eslint.sarif': formatter('@microsoft/eslint-formatter-sarif'),
  'jshint.txt': 'jshint js',
  'jshint-verbose.txt': 'jshint --verbose js',
  'jshint-unix.txt': 'jshint --verbose --reporter unix js',
  'jshint-non-errors.txt': 'jshint --verbose --show-non-errors js',
  'jshint-checkstyle.xml': 'jshint --reporter checkstyle js',
  'jshint-jslint.xml': 'jshint --reporter jslint js',
  'jshint.json':
    'echo "exports.reporter = results => console.log(JSON.stringify(results))" > json.cjs; jshint --reporter json.cjs js',
  'tsc.txt': TSC,
  'tsc-pretty.txt': `${TSC} --pretty`,
  'stylelint.txt': 'stylelint css/shop.css',
  'stylelint-unix.txt': 'stylelint css/shop.css -f unix',
  'stylelint-compact.txt': 'stylelint css/shop.css -f compact',
  'stylelint.json': 'stylelint css/shop.css -f json --compute-edit-info',
  'csslint.xml': 'csslint --format=lint-xml css',
  'csslint-compact.txt': 'csslint --format=compact css',
  'oxlint-unix.txt': 'oxlint --threads 1 -f unix js',
  'oxlint-github.txt': 'oxlint --threads 1 -f github js',
  'oxlint.json': 'oxlint --threads 1 -f json js',
  'biome-rdjson.json': 'biome lint --reporter rdjson js/till.js 2>/dev/null',
  'biome-gitlab.json': 'biome lint --reporter gitlab js/till.js 2>/dev/null',
  'biome-github.txt': 'biome lint --reporter github js/till.js 2>/dev/null',
  'gcc.txt': 'gcc -Wall -fsyntax-only c/scale.c',
  'clang.txt': 'clang -Wall -fsyntax-only c/scale.c',
  'mypy.txt': 'mypy --show-column-numbers py',
  'flake8.txt': 'flake8 py',
  'flake8-source.txt': 'flake8 --show-source py',
  'pylint.txt': 'pylint --persistent=n py/dough.py',
  'shellcheck.txt': 'shellcheck -f gcc sh/open.sh',
  'shellcheck.xml': 'shellcheck -f checkstyle sh/open.sh',
  'yamllint.txt': 'yamllint -f parsable yml',
  'yamllint-standard.txt': 'yamllint -f standard yml',
  'markdownlint.txt': 'markdownlint md',
  'rubocop.txt': 'rubocop --cache false rb',
  'rubocop-emacs.txt': 'rubocop --cache false -f emacs rb',
};

// Outside the checkout, so that the linters find none of its configuration.
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sources-')));
fs.cpSync('fixtures/sources', folder, {recursive: true});
fs.mkdirSync('fixtures/linters', {recursive: true});
const env = {...process.env, PATH: bins + path.delimiter + process.env.PATH, LC_ALL: 'C.UTF-8'};
for (const [name, command] of Object.entries(COMMANDS)) {
  const {status, stdout} = spawnSync('bash', ['-c', `exec 2>&1; ${command}`], {cwd: folder, env, encoding: 'utf8'});
  if (status === 127) console.log(`kept ${name}: its linter is not installed`);
  else fs.writeFileSync(path.join('fixtures/linters', name), stdout.replaceAll(folder, '/repo'));
}
fs.rmSync(folder, {recursive: true});
