// Runs generated scripts in a real shell or make, with stand-ins for the linters that note each of their starts.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import {refusalOf} from './judge.js';
import {run, tempDir, writeFiles} from './run.js';

/** What each prints when it fails. lintpipe does not know `generate`, which fails without a word. */
const FINDINGS = {
  eslint: '\n/repo/a.js\n  1:1  error  Unexpected var  no-var\n',
  tsc: '/repo/a.ts(1,7): error TS2322: Wrong type.',
  mypy: '/repo/a.py:1: error: Wrong type  [assignment]',
  generate: '',
};

const standIn = (name, findings) => `#!/bin/sh
echo "${name} $*" >> "$TRACE"
case " $FAILING " in *" ${name} $* "*) printf '%s\\n' '${findings}' >&2; exit 1 ;; esac
`;

const startOf = names => fc.tuple(fc.constantFrom(...names), fc.constantFrom('a', 'b')).map(words => words.join(' '));
const linter = startOf(['eslint', 'tsc', 'mypy']);
const program = startOf(Object.keys(FINDINGS));
const form = (parts, write) => fc.tuple(...parts).map(values => write(...values));

/** One line of shell, with constructs from inside and outside the subset that lintpipe reads. */
export const {line} = fc.letrec(tie => ({
  line: fc.oneof(
    {maxDepth: 3, depthSize: 'medium'},
    {weight: 8, arbitrary: program},
    fc.constantFrom(
      'true',
      'echo done',
      'set -e',
      'set +e',
      'cd .',
      'exit $?',
      '[ -z "$saved" ]',
      '[ $? = 0 ] || exit 1',
    ),
    ...['&&', '&&', '||', ';', ';'].map(operator =>
      form([tie('line'), tie('line')], (a, b) => `${a} ${operator} ${b}`),
    ),
    form([tie('line')], a => `( ${a} )`),
    form([tie('line')], a => `{ ${a}; }`),
    form([tie('line')], a => `{ ${a}; } | tee /dev/null`),
    form([tie('line'), fc.constantFrom('true', 'exit 1', 'saved=1')], (a, b) => `${a} || ${b}`),
    form([linter, tie('line')], (a, b) => `if ${a}; then ${b}; fi`),
    form([linter, tie('line')], (a, b) => `if ! ${a}; then exit 1; else ${b}; fi`),
    form(
      [tie('line'), fc.constantFrom('true', 'break', 'continue')],
      (a, b) => `for p in a b; do ${a} || ${b}; tsc $p; done`,
    ),
    form([tie('line')], a => `out=$( ${a} )`),
    form([tie('line'), fc.integer({min: 0, max: 1e6})], (a, id) => `{ f${id}() { ${a}; }; f${id}; }`),
    form([program, program], (a, b) => `eval "${a} && ${b}"`),
  ),
}));

/**
 * `cases` gives `{command, files}`. Each runs once with no failure, and then with some. Whatever ran only the first
 * time was skipped, and lintpipe must then refuse the run.
 */
export async function assertNoPassSkips(t, cases, numRuns) {
  const root = tempDir(t);
  fs.mkdirSync(path.join(root, 'bin'));
  for (const [name, findings] of Object.entries(FINDINGS)) {
    fs.writeFileSync(path.join(root, 'bin', name), standIn(name, findings), {mode: 0o755});
  }
  const start = ([name, ...args], failing) => {
    const TRACE = path.join(root, 'trace');
    fs.writeFileSync(TRACE, '');
    const env = {
      TRACE,
      FAILING: failing.join(' '),
      PATH: `${root}/bin${path.delimiter}${process.env.PATH}`,
      LC_ALL: 'C',
    };
    const {status, stderr} = run(name, args, {cwd: root, env});
    return {status, stderr, ran: fs.readFileSync(TRACE, 'utf8').split('\n').filter(Boolean)};
  };

  const seen = {skipped: 0, passed: 0};
  const property = fc.asyncProperty(
    cases,
    fc.array(fc.nat(), {minLength: 1, maxLength: 2}),
    async ({command, files = {}}, picks) => {
      writeFiles(root, files);
      const whole = start(command, []).ran;
      if (whole.length === 0) return;
      const {status, stderr, ran} = start(
        command,
        picks.map(pick => whole[pick % whole.length]),
      );
      // With no findings, no filter has a part in the verdict.
      if (!stderr.includes('/repo/')) return;
      const refusal = await refusalOf(root, stderr, {command, code: status});
      const skipped = whole.filter(one => !ran.includes(one));
      if (skipped.length > 0) seen.skipped++;
      if (refusal === undefined) seen.passed++;
      assert.ok(refusal !== undefined || skipped.length === 0, `passed, though ${skipped} did not run`);
    },
  );
  await fc.assert(property, {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? numRuns)});
  // Neither a generator that never skips, nor a guard that refuses everything, would show anything.
  assert.ok(seen.skipped > numRuns / 20 && seen.passed > numRuns / 20, JSON.stringify(seen));
}
