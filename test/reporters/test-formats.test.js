import assert from 'node:assert/strict';
import {test} from 'node:test';
import {Parser} from 'tap-parser';
import {readJunit, readTap} from '../helpers/consumers.js';
import {issue, report} from '../helpers/reports.js';
import {lintpipe, toJsonl} from '../helpers/run.js';

const warning = issue({severity: 'warning'});
const HIDDEN_FAILURE = {args: ['--quiet', '--max-warnings', '0']};

test('junit: a case has the position in its name and everything in its body', async () => {
  const [{name, classname, failure}] = await readJunit(
    report('junit', [issue({file: 'src/a.test.js', line: 3, column: 7, url: 'https://example.com/semi'})]).stdout,
  );
  assert.deepEqual([name, classname], ['semi at line 3, column 7 (issue 1)', 'lintpipe.src/a_test_js']);
  assert.deepEqual(failure, [
    {message: 'Bad.', type: 'error', inner: 'src/a.test.js:3:7: error: Bad. (semi)\nhttps://example.com/semi'},
  ]);
});

test('junit: a run with nothing to show has one case, which follows the verdict', async () => {
  const failed = async (...args) =>
    (await readJunit(report('junit', ...args).stdout)).map(({failure}) => failure !== undefined);
  assert.deepEqual([await failed([]), await failed([warning], HIDDEN_FAILURE)], [[false], [true]]);
});

test('tap: a point has the issue in its description and its details', () => {
  const [point] = readTap(report('tap', [issue({message: 'Later # TODO \\ {'})]).stdout);
  assert.deepEqual(
    [point.ok, point.name, point.diag],
    [false, 'a.js:1:1: Later # TODO \\ { (semi)', issue({message: 'Later # TODO \\ {'})],
  );
});

for (const [name, issues, options] of [
  ['a clean run', []],
  ['an error', [issue()]],
  ['a warning', [warning]],
  ['a warning of a linter that fails on any finding', [{...warning, tool: 'jshint'}]],
  ['too many hidden warnings', [warning], HIDDEN_FAILURE],
]) {
  test(`tap: the result agrees with the exit code for ${name}`, () => {
    const {stdout, status} = report('tap', issues, options);
    assert.equal(readTap(stdout).ok, status === 0);
  });
}

test('tap: a run that breaks off does not pass', () => {
  const {stdout, status} = lintpipe(['-r', 'tap'], {input: `${toJsonl([warning])}{"file":`});
  assert.deepEqual([status, Parser.parse(stdout).find(([event]) => event === 'complete')[1].ok], [2, false]);
});
