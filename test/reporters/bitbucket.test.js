// Runs the manual's script against a server on loopback that refuses what Bitbucket refuses.
import assert from 'node:assert/strict';
import {execFile} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import {json} from 'node:stream/consumers';
import {test} from 'node:test';
import {promisify} from 'node:util';
import {convert} from '../helpers/read.js';
import {awkwardIssues, issue, many} from '../helpers/reports.js';
import {cleanEnv, ROOT, tempDir, toJsonl} from '../helpers/run.js';

const MANUAL = fs.readFileSync(path.join(ROOT, 'docs/ci.md'), 'utf8');
const [, SCRIPT] = /^## Bitbucket.*?^```js\n(.*?)^```/ms.exec(MANUAL);
const PROXY = "host: 'localhost', port: 29418";
const REPORT_URL = 'http://api.bitbucket.org/2.0/repositories/team/app/commit/abc123/reports/lint';

const isText = (value, most) => typeof value === 'string' && value.trim() !== '' && value.length <= most;

function checkReport({title, details, report_type: type, result, data}) {
  assert.ok(isText(title, 450) && isText(details, 2000), 'title or details');
  assert.ok(['SECURITY', 'COVERAGE', 'TEST', 'BUG'].includes(type) && ['PASSED', 'FAILED'].includes(result), 'kind');
  assert.ok(data.length <= 10 && data.every(({type, value}) => type === 'NUMBER' && typeof value === 'number'), 'data');
}

function checkAnnotation({external_id: id, annotation_type: type, severity, summary, details, line, link}) {
  assert.ok(isText(id, 450), 'external_id');
  assert.ok(['VULNERABILITY', 'CODE_SMELL', 'BUG'].includes(type), 'annotation_type');
  assert.ok(['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'].includes(severity), 'severity');
  assert.ok(isText(summary, 450) && summary.isWellFormed(), 'summary');
  assert.ok(details === undefined || isText(details, 2000), 'details');
  assert.ok(line === undefined || (line >= 1 && line < 2 ** 31), 'line');
  assert.ok(link === undefined || /^https?:\/\//.test(link), 'link');
}

/** Returns the status. A failed assertion is a refusal. */
async function answer(request, stored) {
  const route = `${request.method} ${request.url.replace(REPORT_URL, '')}`.trim();
  assert.equal(request.headers.host, 'api.bitbucket.org');
  if (route === 'DELETE') {
    const status = stored.report ? 204 : 404;
    Object.assign(stored, {report: undefined, annotations: new Map()});
    return status;
  }
  assert.equal(request.headers['content-type'], 'application/json');
  const body = await json(request);
  if (route === 'PUT') {
    checkReport(body);
    Object.assign(stored, {report: body});
    return 200;
  }
  assert.ok(route === 'POST /annotations' && stored.report, 'no such report');
  assert.ok(body.length >= 1 && body.length <= 100, 'annotations in one request');
  for (const annotation of body) checkAnnotation(annotation);
  for (const annotation of body) stored.annotations.set(annotation.external_id, annotation);
  assert.ok(stored.annotations.size <= 1000, 'annotations in one report');
  return 200;
}

/** Gives a function that posts a report's text, and resolves to what the server then holds. */
async function startBitbucket(t) {
  const stored = {report: undefined, annotations: new Map()};
  const server = http.createServer((request, response) =>
    answer(request, stored).then(
      status => response.writeHead(status).end(),
      error => response.writeHead(400).end(error.message),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  assert.ok(SCRIPT.includes(PROXY));
  const script = SCRIPT.replace(PROXY, `host: '127.0.0.1', port: ${server.address().port}`);
  const env = cleanEnv({BITBUCKET_REPO_FULL_NAME: 'team/app', BITBUCKET_COMMIT: 'abc123'});

  return async text => {
    const cwd = tempDir(t, {'post.mjs': script, ...(text !== undefined && {'insights.json': text})});
    await promisify(execFile)(process.execPath, ['post.mjs', 'insights.json'], {cwd, env});
    return {report: stored.report, annotations: [...stored.annotations.values()]};
  };
}

const write = issues => convert(toJsonl(issues), {reporter: 'bitbucket'});

test('an annotation keeps the place, severity, rule, advice and link', async () => {
  const {output} = await write([
    issue({line: 3, help: 'Add one.', url: 'https://example.com/semi'}),
    issue({file: undefined, severity: 'info', rule: undefined}),
  ]);
  assert.deepEqual(JSON.parse(output).annotations, [
    {
      external_id: 'lintpipe-1',
      annotation_type: 'BUG',
      severity: 'HIGH',
      summary: 'Bad. (semi)',
      details: 'Add one.',
      path: 'a.js',
      line: 3,
      link: 'https://example.com/semi',
    },
    {external_id: 'lintpipe-2', annotation_type: 'CODE_SMELL', severity: 'LOW', summary: 'Bad.'},
  ]);
});

test('awkward, empty and long texts are all taken', async t => {
  const post = await startBitbucket(t);
  const issues = [
    ...awkwardIssues,
    issue({message: ' \n', rule: undefined}),
    issue({message: 'x'.repeat(451), rule: undefined}),
    issue({message: '😀'.repeat(3000), rule: 'r'.repeat(600), help: 'h'.repeat(3000), line: 2 ** 40}),
  ];
  const {report, annotations} = await post((await write(issues)).output);
  assert.deepEqual([report.result, annotations.length], ['FAILED', issues.length]);
  assert.ok(annotations.some(({details}) => details === 'x'.repeat(451)));
});

test('of more than 1,000 issues the gravest are posted, and a clean run takes them away', async t => {
  const post = await startBitbucket(t);
  const {output, notices} = await write([...many(1200, () => ({severity: 'warning'})), issue({file: 'last.js'})]);
  const {report, annotations} = await post(output);
  assert.deepEqual([annotations.length, annotations.at(-1).path], [1000, 'last.js']);
  for (const text of [report.details, notices.join()]) assert.match(text, /only the gravest of the 1,201/);

  const clean = await post((await write([])).output);
  assert.deepEqual([clean.report.result, clean.annotations], ['PASSED', []]);
});

test('after exit 2, which writes no file, no earlier pass stays', async t => {
  const post = await startBitbucket(t);
  await post((await write([])).output);
  assert.equal((await post(undefined)).report, undefined);
});

test('the script fails on a refusal, and shows it', async t => {
  const post = await startBitbucket(t);
  const {output} = await write([issue()]);
  for (const summary of ['', 'x'.repeat(451)]) {
    await assert.rejects(post(output.replace('Bad. (semi)', summary)), /400 summary/);
  }
});
