// Holds the errors that stop tsc against the compiler that is installed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {test} from 'node:test';
import ts from 'typescript';
import {JAVASCRIPT_ERRORS, PARSE_ERRORS, stopsChecking} from '../../dist/src/tools/tsc/stops.js';
import {repository} from '../helpers/project.js';

const COMPILER = fs.readFileSync(fileURLToPath(import.meta.resolve('typescript')), 'utf8');
/** The scanner has these for regular expressions, which it looks into only when the checker asks it to. */
const OF_REGULAR_EXPRESSIONS = [1499, 1500, 1502, 1535, 1536, 1537, 1538];

const moduleNamed = name => new RegExp(`^// src/compiler/${name}\\.ts\\n[^]*?(?=^// src/)`, 'm').exec(COMPILER)[0];
const functionNamed = name => new RegExp(`^( *)function ${name}\\([^]*?^\\1}`, 'm');
const sorted = codes => [...new Set(codes)].sort((a, b) => a - b);
const codesIn = source =>
  [...source.matchAll(/\bDiagnostics\.(\w+)/g)].flatMap(([, name]) => ts.Diagnostics[name]?.code ?? []);

test("the list has the errors of the compiler's scanner and parser, and no others", () => {
  const scanner = moduleNamed('scanner')
    .replace(functionNamed('scanRegularExpressionWorker'), '')
    .replace(functionNamed('checkRegularExpressionFlagAvailability'), '');
  const parser = moduleNamed('parser').replace(/let JSDocParser;[^]*?\}\)\(JSDocParser = /, '');
  const codes = codesIn(scanner + parser).filter(code => !OF_REGULAR_EXPRESSIONS.includes(code));
  assert.deepEqual(sorted(PARSE_ERRORS), sorted(codes));
});

test('the list has the errors for syntax that JavaScript lacks, and no others', () => {
  const [source] = functionNamed('getJSSyntacticDiagnosticsForFile').exec(COMPILER);
  assert.deepEqual(sorted(JAVASCRIPT_ERRORS), sorted(codesIn(source)));
});

/** The errors of a file, and whether they are of the kind after which the compiler checks no types. */
function compile(file, source) {
  const options = {allowJs: true, checkJs: true, noLib: true, types: [], target: ts.ScriptTarget.ESNext};
  const getSourceFile = (name, version) => (name === file ? ts.createSourceFile(name, source, version) : undefined);
  const program = ts.createProgram([file], options, {...ts.createCompilerHost(options), getSourceFile});
  const syntactic = program.getSyntacticDiagnostics();
  const issues = (syntactic.length > 0 ? syntactic : program.getSemanticDiagnostics()).map(error => {
    const {line, character} = error.file.getLineAndCharacterOfPosition(error.start);
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
    return {file, line: line + 1, column: character + 1, rule: `TS${error.code}`, message};
  });
  return {issues, stops: syntactic.length > 0};
}

for (const [file, source, rule] of [
  ['a.ts', 'let a = 010;', 'TS1121'],
  ['a.ts', 'let a = -1 ** 2;', 'TS17006'],
  ['a.ts', 'interface string {}', 'TS2427'],
  ['a.ts', 'let a = /a/gg;', 'TS1500'],
  ['a.ts', 'import a from b;', 'TS1141'],
  ['a.ts', 'declare const d: any; @d function f() {}', 'TS1206'],
  ['a.js', 'function f(a: string) {}', 'TS8010'],
  ['a.js', '/** @param {string} */\nfunction f(a) {}', 'TS1003'],
  ['a.js', 'let b;\r\n/**\r\n * @type {Array<}\r\n */\r\nlet a;', 'TS1005'],
  ['a.js', '/** @type {number} */ let a = b.;', 'TS1003'],
  ['a.js', 'let a = "src/** @x", b = a.; /* c */', 'TS1003'],
  ['a.js', '/** @param {string} a', 'TS1010'],
]) {
  test(`lintpipe agrees with the compiler on whether ${JSON.stringify(source)} stops it`, () => {
    const {issues, stops} = compile(file, source);
    assert.ok(
      issues.some(issue => issue.rule === rule),
      JSON.stringify(issues),
    );
    assert.equal(
      issues.some(issue => stopsChecking(issue, () => source)),
      stops,
    );
  });
}

test('a typedef with no name is taken to stop it, as it does in TypeScript 7', () => {
  const issue = {file: 'a.js', line: 1, column: 21, rule: 'TS1003', message: 'Identifier expected.'};
  assert.equal(
    stopsChecking(issue, () => '/** @typedef {Object} */'),
    true,
  );
});

test('an import assertion is taken to stop it, as it does in TypeScript 7', () => {
  assert.equal(stopsChecking({file: 'a.ts', line: 1, column: 21, rule: 'TS2880', message: ''}), true);
});

test('a diff hides an old error in a JSDoc comment, and not one that stops the compiler', t => {
  const compilerOptions = {noEmit: true, checkJs: true, allowJs: true, strict: false, types: [], lib: ['es5']};
  const repo = repository(t, {
    'tsconfig.json': JSON.stringify({compilerOptions}),
    'old.js': '/** @param {string} */\nexport function f(a) {}\n',
  });
  assert.equal(repo.sh('lintpipe --since main -- tsc').status, 0);

  repo.write({'old.js': 'export function f(a: string) {}\n'});
  repo.commit();
  assert.deepEqual(repo.sh('lintpipe --since HEAD -r jsonl -- tsc').rows, ['old.js:1 TS8010']);
});
