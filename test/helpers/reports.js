import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {REPORTERS} from '../../dist/reporters/index.js';
import {fromJsonl, lintpipe, ROOT, toJsonl} from './run.js';

export const AWKWARD = path.join(ROOT, 'fixtures/awkward');
export const awkwardIssues = fromJsonl(fs.readFileSync(path.join(AWKWARD, 'issues.jsonl'), 'utf8'));

/** Every reporter but those for people and those that shorten what they list, which have tests of their own. */
export const MACHINE_AND_PLAIN = Object.keys(REPORTERS).filter(
  name => !['pretty', 'summary', 'markdown', 'html', 'patch', 'agent', 'bitbucket', 'blob'].includes(name),
);

/** Runs the command once with each reporter on a file of its own, and gives their texts by name. */
export function writeReports(names, issues, {args = [], cwd = AWKWARD, env} = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-reports-'));
  try {
    const result = lintpipe(
      ['--no-config', '--root', '.', ...args, ...names.flatMap(name => ['-r', `${name}=${path.join(folder, name)}`])],
      {input: toJsonl(issues), cwd, env},
    );
    if (result.status === 2) throw new Error(result.stderr);
    return {
      ...result,
      reports: Object.fromEntries(names.map(name => [name, fs.readFileSync(path.join(folder, name), 'utf8')])),
    };
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}

/** One reporter's output for some issues. */
export function report(name, issues, {args = [], ...options} = {}) {
  return lintpipe(['-r', name, ...args], {input: toJsonl(issues), ...options});
}

export const issue = fields => ({
  file: 'a.js',
  line: 1,
  column: 1,
  severity: 'error',
  message: 'Bad.',
  rule: 'semi',
  ...fields,
});
export const many = (length, fields = () => ({})) =>
  Array.from({length}, (_, index) => issue({line: index + 1, ...fields(index)}));
