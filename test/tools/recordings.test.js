// Every run in fixtures/tools gives the issues and the exit code that its cases.json lists.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {isDeepStrictEqual} from 'node:util';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {cut, read} from '../helpers/read.js';
import {TOOL_RUNS} from '../helpers/recordings.js';

const registry = new Registry();

const loose = text => text.replaceAll(/\s+/g, ' ').trim().replace(/\.$/, '');

/** `null` means absent, and `{has}` a part. */
function fits(field, actual, expected) {
  if (expected === null) return actual === undefined;
  if (expected.has !== undefined) return typeof actual === 'string' && loose(actual).includes(loose(expected.has));
  return field === 'message' ? loose(actual) === loose(expected) : isDeepStrictEqual(actual, expected);
}

for (const {name, tool, text, exit, issues: expected, skipInfo, incomplete} of TOOL_RUNS) {
  test(`reads ${name}`, async () => {
    // Whether a build has left work undone depends on its project, and has tests of its own.
    const {issues, exitCode, notices, output} = await read(text, {assumeComplete: true});
    assert.equal(exitCode, exit, notices.join('\n'));
    const left = issues.filter(({severity}) => !(skipInfo && severity === 'info'));
    for (const wanted of expected) {
      const index = left.findIndex(issue =>
        Object.entries(wanted).every(([field, value]) => fits(field, issue[field], value)),
      );
      assert.notEqual(index, -1, `missing ${JSON.stringify(wanted)} in\n${output}`);
      left.splice(index, 1);
    }
    assert.deepEqual(left, []);

    const {name: own = tool, reportsAs} = registry.named(tool) ?? {};
    const named = expected.map(issue => issue.tool);
    assert.deepEqual(
      issues.filter(issue => ![undefined, own, reportsAs, ...named].includes(issue.tool)),
      [],
      'the tool is right or absent',
    );
    // Unless the tool has stopped, all of its report is explained, so that a baseline of it can pass.
    if (incomplete) assert.match(notices.join('\n'), /may be incomplete: /);
    else if (exit === 1)
      assert.deepEqual(
        notices.filter(line => /may be incomplete: (?!the linter did not finish)/.test(line)),
        [],
      );
  });

  test(`reads ${name} in pieces, with CRLF, and behind a task's label`, async () => {
    const result = async input => {
      const {output, exitCode} = await read(input);
      return {output, exitCode};
    };
    const whole = await result(text);
    assert.deepEqual(await result(cut(Buffer.from(text), [7, 101, 257, 1009, 4099])), whole);
    assert.deepEqual(await result(text.replaceAll(/\r?\n/g, '\r\n')), whole);
    assert.deepEqual(
      await result(
        text
          .replace(/\n$/, '')
          .split(/\r\n?|\n/)
          .map(line => `[lint] ${line}\n`)
          .join(''),
      ),
      whole,
    );
  });
}
