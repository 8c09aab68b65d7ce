import assert from 'node:assert/strict';
import {test} from 'node:test';
import pretty from '../../dist/reporters/pretty.js';
import {findBrowser, launchBrowser, NO_BROWSER} from '../helpers/browser.js';
import {render} from '../helpers/people.js';
import {convert} from '../helpers/read.js';
import {tempDir, toJsonl} from '../helpers/run.js';

const files = {'a.js': 'let a\nlet a\n', 'b.js': `${'\n'.repeat(999)}use(a)\n`};
const ISSUE = {
  file: 'a.js',
  line: 2,
  column: 5,
  severity: 'error',
  message: 'Twice',
  fix: {range: [6, 11], text: '', unsafe: true},
  help: 'Remove <b>one</b>:\n\t- let a\x1B[2J',
  related: [
    {line: 1, column: 5, message: 'First here'},
    {file: 'b.js', line: 1000, column: 5, endColumn: 6},
    {file: 'gone.js', line: 3, message: 'From here'},
    {message: 'No place'},
  ],
};

test('pretty shows related places with their code, then the advice', () => {
  assert.equal(
    render(pretty, [ISSUE], {files}).split('\n\n')[0],
    String.raw`✖ error  Twice  (unsafe fix)
      ┌─ a.js:2:5
    1 │ let a
    2 │ let a
      │     ^
      = First here
      ┌─ a.js:1:5
    1 │ let a
      │     ^
      = See also
      ┌─ b.js:1000:5
 1000 │ use(a)
      │     ^
      = From here
      └─ gone.js:3
      = No place
      = Remove <b>one</b>:
            - let a\x1b[2J`,
  );
});

test('pretty wraps advice to the terminal', () => {
  const lines = render(pretty, [{help: 'word '.repeat(30)}], {width: 40}).split('\n');
  assert.deepEqual([lines.filter(line => line.length > 40), lines.join(' ').match(/word/g).length], [[], 30]);
});

const skip = findBrowser() === undefined && !process.env.LINTPIPE_REQUIRE_BROWSER && NO_BROWSER;

test('the page shows them as text, and searches the advice', {skip}, async t => {
  const {output} = await convert(toJsonl([ISSUE, {file: 'a.js', severity: 'error', message: 'Other'}]), {
    reporter: 'html',
    root: tempDir(t, files),
  });
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setContent(output);
  const texts = selector => page.locator(selector).allTextContents();
  assert.deepEqual(await texts('.help'), ['Remove <b>one</b>:\n    - let a\\x1b[2J']);
  assert.deepEqual(await texts('.related .place'), ['a.js:1:5', 'b.js:1000:5', 'gone.js:3', '']);
  assert.deepEqual(await texts('.related code'), ['let a', 'use(a)']);
  assert.deepEqual(await texts('.issue .tag'), ['unsafe fix']);
  await page.fill('#search', 'remove');
  await page.locator('.message', {hasText: 'Other'}).waitFor({state: 'detached'});
  assert.deepEqual(await texts('.message'), ['Twice']);
});
