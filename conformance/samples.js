// The inputs that go through every consumer, each with the issues that must come out. Those are worked out from the
// linter's own report and the source, never by lintpipe.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fromJsonl, lintpipe, ROOT, run, writeFiles} from '../test/helpers/run.js';

export const SCRATCH = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'conformance-')));
process.on('exit', () => fs.rmSync(SCRATCH, {recursive: true, force: true}));

const RULES = {
  curly: 'error',
  eqeqeq: 'error',
  'eol-last': 'warn',
  'no-debugger': 'error',
  'no-undef': 'error',
  'no-var': 'warn',
  'prefer-template': 'warn',
  semi: 'error',
};
const CONFIG = {'eslint.config.mjs': `export default [{rules: ${JSON.stringify(RULES)}}];\n`};

const SOURCES = {
  'src/till.js': "var total = 1\nif (total == 2)\n  debugger;\nexport default 'a' +\n  total;",
  'src/(shop)/q&a café.js': "export const face = '😀é名' == missing\n\texport const tab = face == 1;\n",
  'src/crlf.js': 'export const a = 1\r\n\r\nexport const b = a == 2;\r\n',
  'src/marked.js': '\uFEFFexport const a = first == 1\n',
  'src/separator.js': "// a\u2028export const a = one;\nexport const b = '\u2029' == two\n",
  'src/return.js': '/* a\rb */ export const a = one;\nexport const b = two\n',
  'src/unfinished.js': 'export function broken( {\n',
  'src/unused.js': '// eslint-disable-next-line semi\nexport const a = 1;\n',
};

export const SAMPLES = [
  awkward(),
  linted("ESLint's findings", SOURCES),
  linted('a clean run', {'src/clean.js': 'export const a = 1;\n'}),
];

/** Writes a sample's report in one format, outside the sample's folder, and returns its path. */
export function report({name, folder, input, issues}, reporter, extension) {
  const file = `${folder}.${reporter}.${extension}`;
  const {status, stderr} = lintpipe(['--root', '.', '-r', `${reporter}=${file}`], {cwd: folder, input});
  assert.equal(status, issues.length > 0 ? 1 : 0, `${name} as ${reporter}: ${stderr}`);
  return file;
}

export const recorded = fixture => fs.readFileSync(path.join(ROOT, 'fixtures', fixture));

/** Writes the report of some input that has no sources, and returns its path. */
export function reportOf(input, reporter) {
  const file = path.join(newFolder({}), reporter);
  const {status, stderr} = lintpipe(['--fail-on', 'never', '-r', `${reporter}=${file}`], {cwd: SCRATCH, input});
  assert.equal(status, 0, stderr);
  return file;
}

function newFolder(files) {
  const folder = fs.mkdtempSync(path.join(SCRATCH, 'a project '));
  writeFiles(folder, files);
  return folder;
}

function awkward() {
  const read = file => fs.readFileSync(path.join(ROOT, 'fixtures/awkward', file), 'utf8');
  const input = read('issues.jsonl');
  const issues = fromJsonl(input).map(issue => ({
    ...issue,
    file: issue.file?.replace(/^\.\//, '').replaceAll('\\', '/'),
  }));
  // Sonar drops an issue whose file is not there. It cannot scan a file whose name starts with a colon.
  const names = issues.map(({file}) => file).filter(file => file?.isWellFormed() && !file.startsWith(':'));
  const sources = {
    ...Object.fromEntries(names.map(name => [name, 'filler();\n'.repeat(30)])),
    'src/app.js': read('src/app.js'),
  };
  const folder = newFolder(sources);
  const placed = issues.map(issue => ({...issue, reported: issue, ...place(issue, sources[issue.file], /\n/)}));
  return {name: 'the awkward set', folder, input, sources, issues: placed};
}

function linted(name, files) {
  const folder = newFolder({...CONFIG, ...files});
  const {stdout: input} = run('eslint', ['-f', 'json', 'src'], {cwd: folder});
  const sources = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(/^\uFEFF/, '')]));
  const issues = JSON.parse(input).flatMap(({filePath, messages}) =>
    messages.map(found => {
      const file = path.relative(folder, filePath);
      const {message, ruleId, fix} = found;
      const severity = found.severity === 2 ? 'error' : 'warning';
      const placed = place(found, sources[file], /\r\n|[\n\r\u2028\u2029]/);
      return {file, message, severity, rule: ruleId ?? undefined, fix, reported: found, ...placed};
    }),
  );
  const troubled = Object.keys(files).filter(file => !file.includes('clean'));
  assert.deepEqual(new Set(issues.map(({file}) => file)), new Set(troubled));
  return {name, folder, input, sources, issues};
}

/**
 * An issue's start and end as offsets, and its start in the lines that git counts.
 * Nothing if the file has no such place.
 */
function place({line, column, endLine, endColumn}, source, lineEnd) {
  if (source === undefined) return {};
  const starts = [0, ...[...source.matchAll(new RegExp(lineEnd, 'g'))].map(match => match.index + match[0].length)];
  const offsetOf = (atLine, atColumn) => {
    const offset = starts[atLine - 1] + atColumn - 1;
    return offset < (starts[atLine] ?? source.length + 1) ? offset : undefined;
  };
  const from = offsetOf(line, column);
  if (from === undefined) return {};
  const before = source.slice(0, from).split('\n');
  return {from, to: offsetOf(endLine, endColumn), line: before.length, column: before.at(-1).length + 1};
}
