import assert from 'node:assert/strict';
import {test} from 'node:test';
import {readIssues} from 'lintpipe';
import {toJsonl} from '../helpers/run.js';

// A glob, the files that it hides, and files that it must leave.
const CASES = [
  ['app/[...slug]/**', ['app/[...slug]/page.js', 'app/[...slug]/a/b.js'], ['app/s/page.js', 'app/[slug]/page.js']],
  ['app/[[...slug]]/**', ['app/[[...slug]]/page.js'], ['app/[...slug]/page.js', 'app/s]/page.js', 'app/s/page.js']],
  ['**/[...slug]', ['a/b/[...slug]/page.js'], ['a/g/page.js']],
  ['**/[...slug].js', ['pages/[...slug].js'], ['pages/u.js', 'pages/[abcslug].js']],
  ['app/[...slug]/*.[jt]s', ['app/[...slug]/a.js', 'app/[...slug]/a.ts'], ['app/[...slug]/a.cs']],
  ['app/[user-id]/**', ['app/[user-id]/page.js'], ['app/u/page.js']],
  ['app/[post-type]/**', ['app/[post-type]/page.js'], ['app/post/page.js']],
  ['routes/[[lang]]/[id=integer]/*', ['routes/[[lang]]/[id=integer]/+page.js'], ['routes/l/[id=integer]/+page.js']],
  ['routes/[x+2e]well-known/**', ['routes/[x+2e]well-known/a.js'], ['routes/well-known/a.js']],
  ['app/[id]/**', ['app/[id]/page.js'], ['app/id/page.js']],
  ['app/(shop)/[...slug]/*.@(js|ts)', ['app/(shop)/[...slug]/a.ts'], ['app/shop/[...slug]/a.ts']],
  ['app/(..)photo/{a,[...b]}/**', ['app/(..)photo/[...b]/x.js', 'app/(..)photo/a/x.js'], ['app/(..)photo/b/x.js']],
  [String.raw`app/\[...slug\]/**`, ['app/[...slug]/page.js'], ['app/s/page.js']],
  ['[a-c]/*.js', ['b/x.js'], ['d/x.js', '-/x.js']],
  ['v[0-9][0-9]/**', ['v12/x.js'], ['v1/x.js']],
  ['[^a]*.js', ['b.js'], ['a.js', 'x/b.js']],
  ['*[0-9].js', ['a1.js'], ['a.js']],
  ['src/**/[A-Z]*.js', ['src/A.js', 'src/x/Ab.js'], ['src/a.js']],
  ['[[:digit:]].js', ['1.js'], ['a.js']],
  ['src/!([ab]).js', ['src/c.js'], ['src/a.js']],
];

for (const [glob, hidden, kept] of CASES) {
  test(`--exclude ${glob}`, {skip: process.platform === 'win32' && glob.includes('\\')}, async () => {
    const input = toJsonl([...hidden, ...kept].map(file => ({file, line: 1, severity: 'error', message: 'Bad.'})));
    const shown = [];
    for await (const {file} of readIssues(input, {exclude: [glob]})) shown.push(file);
    assert.deepEqual(shown, kept);
  });
}
