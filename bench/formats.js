// Every parser and reporter at a usual size and at ten times that.
import fs from 'node:fs';
import path from 'node:path';
import {REPORTERS} from '../dist/reporters/index.js';
import {corpusFile, ROOT, SOURCES} from './corpus.js';
import {cell, lintpipe, measure, OUTPUT_FILE, printHead, printRow, SCRATCH} from './measure.js';

const SIZES = [50_000, 500_000];
const HEAD = ['50,000 issues', '500,000 issues', 'Time grows'];

/** Formats that lintpipe writes are read as one large document, made from the corpus. */
const WRITTEN = {
  stylish: 'stylish',
  github: 'github',
  compact: 'compact',
  jshint: 'jshint',
  visualstudio: 'visualstudio',
  gnu: 'unix',
  'eslint-json': 'json',
  sarif: 'sarif',
  gitlab: 'gitlab',
  jsonl: 'jsonl',
  rdjson: 'rdjson',
  checkstyle: 'checkstyle',
  'jslint-xml': 'jslint-xml',
};
/** The others are a real linter's output, repeated. */
const REPEATED = {
  stylelint: 'stylelint.txt',
  pretty: 'eslint-pretty.txt',
  tsc: 'tsc.txt',
  'tsc, pretty': 'tsc-pretty.txt',
  unix: 'eslint-unix.txt',
  yamllint: 'yamllint.txt',
  'stylelint-unix': 'stylelint-unix.txt',
  shellcheck: 'shellcheck.txt',
  mypy: 'mypy.txt',
  gcc: 'gcc.txt',
  pylint: 'pylint.txt',
  flake8: 'flake8.txt',
  markdownlint: 'markdownlint.txt',
  rubocop: 'rubocop.txt',
  'jshint-analysis': 'jshint-non-errors.txt',
  'jshint-json': 'jshint.json',
  'stylelint-json': 'stylelint.json',
  'oxlint-json': 'oxlint.json',
};
/** No linter among the fixtures writes these. */
const SAMPLES = {
  'golangci-lint':
    'shop/till.go:9:11: Error return value of `os.Remove` is not checked (errcheck)\n\tos.Remove(name)\n\t         ^\n',
  'issues-json':
    '[{"file":"src/till.js","issues":[{"line":9,"column":11,"severity":"error","message":"Missing semicolon."}]}]\n',
};

const INPUT = path.join(SCRATCH, 'input');

export function benchParsers() {
  printHead('Parsers, to the unix reporter', 'Format', ...HEAD);
  const rows = firstRows();
  const row = (name, prepare) =>
    printGrowth(
      name,
      SIZES.map((size, index) => {
        prepare(size, rows[index]);
        const result = measure(lintpipe('-r', 'unix'), INPUT, {keep: true});
        if (Math.abs(outputLines() - size) > 20) throw new Error(`${name} gave ${outputLines()} issues of ${size}`);
        return result;
      }),
    );

  row('standard', (_, file) => fs.copyFileSync(file, INPUT));
  for (const [name, reporter] of Object.entries(WRITTEN)) {
    row(name, (_, file) => {
      measure(lintpipe('-r', reporter, '--root', SOURCES), file, {keep: true});
      fs.renameSync(OUTPUT_FILE, INPUT);
    });
  }
  const recorded = Object.entries(REPEATED).map(([name, file]) => [
    name,
    fs.readFileSync(path.join(ROOT, 'fixtures/linters', file), 'utf8'),
  ]);
  for (const [name, text] of [...recorded, ...Object.entries(SAMPLES)]) {
    fs.writeFileSync(INPUT, text);
    measure(lintpipe('-r', 'unix'), INPUT, {keep: true});
    const each = outputLines();
    row(name, size => fs.writeFileSync(INPUT, `${text.trimEnd()}\n`.repeat(Math.ceil(size / each))));
  }
}

export function benchReporters() {
  printHead(
    "Reporters, from ESLint's JSON with its fixes and the sources on disk",
    'Reporter',
    '45,000 issues',
    '450,000 issues',
    'Time grows',
  );
  const results = JSON.parse(fs.readFileSync(corpusFile('eslint.json'), 'utf8'));
  const inputs = [45_000, 450_000].map(size => {
    const file = path.join(SCRATCH, `${size}.json`);
    const taken = [];
    for (let left = size, index = 0; left > 0; index++) {
      const result = results[index % results.length];
      taken.push({...result, messages: result.messages.slice(0, left)});
      left -= result.messages.length;
    }
    fs.writeFileSync(file, JSON.stringify(taken));
    return file;
  });
  for (const name of Object.keys(REPORTERS))
    printGrowth(
      name,
      inputs.map(input => measure(lintpipe('-r', name, '--root', SOURCES), input)),
    );
}

function firstRows() {
  const rows = fs.readFileSync(corpusFile('standard.txt'), 'utf8').split('\n');
  return SIZES.map(size => {
    const file = path.join(SCRATCH, `${size}.txt`);
    fs.writeFileSync(file, `${rows.slice(0, size).join('\n')}\n`);
    return file;
  });
}

function outputLines() {
  return fs.readFileSync(OUTPUT_FILE, 'latin1').split('\n').length - 1;
}

function printGrowth(name, [small, large]) {
  printRow(name, cell(small), cell(large), `${(large.seconds / small.seconds).toFixed(1)}×`);
}
