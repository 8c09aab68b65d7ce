import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {fromJsonl, lintpipe, run, shell, tempDir, toJsonl, writeFiles} from './run.js';

const GIT_ENV = {
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export const TSCONFIG = JSON.stringify({
  compilerOptions: {noEmit: true, strict: true, types: [], lib: ['es5'], skipLibCheck: true},
  include: ['**/*.ts'],
});

export const issue = (file, line, rule = 'semi', more = {}) => ({
  file,
  line,
  column: 1,
  severity: 'error',
  message: `Breaks ${rule}.`,
  rule,
  ...more,
});

/** A temporary folder, with ways to change it and to run things in it. */
export function project(t, files = {}) {
  const root = tempDir(t, files);
  const at = (folder = '.') => path.join(root, folder);
  const withRows = result => ({
    ...result,
    get issues() {
      return fromJsonl(result.stdout);
    },
    get rows() {
      return this.issues.map(({file = '', line = 0, rule = ''}) => `${file.replace(`${root}/`, '')}:${line} ${rule}`);
    },
  });
  return {
    root,
    at,
    write: more => writeFiles(root, more),
    read: file => fs.readFileSync(at(file), 'utf8'),
    git(...args) {
      const {status, stdout, stderr} = run('git', args, {cwd: root, env: GIT_ENV});
      assert.equal(status, 0, stderr);
      return stdout;
    },
    commit() {
      this.git('add', '--all');
      this.git('commit', '--message', 'Work');
    },
    sh: (script, {cwd, env} = {}) => withRows(shell(script, {cwd: at(cwd), env: {...GIT_ENV, ...env}})),
    /** Pipes issues into the command. */
    pipe: (issues, args = [], {cwd, env} = {}) => withRows(lintpipe(args, {input: toJsonl(issues), cwd: at(cwd), env})),
    /** The same, with a report that `issues` and `rows` can read. */
    report(issues, args = [], options = {}) {
      return this.pipe(issues, ['-r', 'jsonl', ...args], options);
    },
  };
}

/** A git repository with the files committed on `main`, and a branch `work` checked out. */
export function repository(t, files) {
  const repo = project(t, files);
  repo.git('init', '--initial-branch', 'main');
  repo.commit();
  repo.git('checkout', '-b', 'work');
  return repo;
}

/** Exit 2, no report, and one line that fits every pattern. */
export function assertRefused({status, stdout, stderr}, ...patterns) {
  assert.deepEqual({status, stdout}, {status: 2, stdout: ''}, stderr);
  assert.match(stderr, /^lintpipe: [^\n]+\n$/);
  for (const pattern of patterns) assert.match(stderr, pattern);
}
