/* global document, getComputedStyle */
import assert from 'node:assert/strict';
import path from 'node:path';
import {after, before, describe, test} from 'node:test';
import {pathToFileURL} from 'node:url';
import html from '../../dist/reporters/html.js';
import {findBrowser, launchBrowser, NO_BROWSER} from '../helpers/browser.js';
import {render, report} from '../helpers/people.js';
import {tempDir} from '../helpers/run.js';

const FILES = {'src/a.js': 'const 語 = "😀" == b\n\tvar c\n'};
const ISSUES = [
  {
    file: 'src/a.js',
    line: 2,
    column: 2,
    severity: 'warning',
    message: 'Unexpected var',
    rule: 'no-var',
    tool: 'eslint',
    fix: {range: [0, 0], text: ''},
  },
  {
    file: 'src/a.js',
    line: 1,
    column: 16,
    endColumn: 18,
    message: 'Expected === (strict)',
    rule: 'eqeqeq',
    tool: 'eslint',
  },
  {file: 'src/b.ts', line: 5, column: 1, message: 'Cannot find name', rule: 'TS2304', tool: 'tsc'},
  {file: 'src/b.ts', line: 6, column: 1, message: 'Cannot find other', rule: 'TS2304', tool: 'tsc'},
  {severity: 'info', message: 'A note on the project'},
];

test('the verdict, the totals and what was hidden need no script', () => {
  const page = render(html, [{}], {}, {hidden: {baseline: 3, diff: 0}});
  assert.match(page, />Failed<.*<b>1<\/b> problem<.*3 known issues hidden by the baseline/s);
  assert.match(render(html, [], {}, {passed: true}), />Passed<.*No problems/s);
});

describe(
  'the page in Chromium',
  {skip: findBrowser() === undefined && process.env.LINTPIPE_REQUIRE_BROWSER !== '1' && NO_BROWSER},
  () => {
    let browser;
    before(async () => {
      browser = await launchBrowser();
    });
    after(() => browser?.close());

    /** Opens a report, and fails the test on any request, dialog or error. */
    async function open(t, issues, {files = FILES, ...options} = {}) {
      const file = path.join(tempDir(t), 'report.html');
      assert.equal(report(t, `html=${file}`, issues, {files}).stderr, '');
      const {href} = pathToFileURL(file);
      const page = await browser.newPage({offline: true, ...options});
      const events = [];
      page.on('request', request => request.url() === href || events.push(request.url()));
      page.on('pageerror', error => events.push(error.message));
      page.on('console', message => events.push(message.text()));
      page.on('dialog', dialog => events.push(dialog.message()) && dialog.dismiss());
      t.after(async () => {
        await page.close();
        assert.deepEqual(events, []);
      });
      await page.goto(href);
      const texts = selector => page.locator(selector).allTextContents();
      return {page, texts, messages: () => texts('.message')};
    }

    test('shows totals, charts and frames, errors first', async t => {
      const {texts, messages} = await open(t, ISSUES);
      assert.deepEqual(await texts('.totals li'), [
        '5 problems',
        '3 errors',
        '1 warning',
        '1 info',
        '2 files',
        '1 fixable',
      ]);
      assert.deepEqual(await texts('#rule-chart .bar'), ['TS23042', 'eqeqeq1', 'no-var1', '(no rule)1']);
      assert.deepEqual(await texts('#file-chart .name'), ['src/b.ts', 'src/a.js', '(no file)']);
      assert.deepEqual(await messages(), [
        'Expected === (strict)',
        'Unexpected var',
        'Cannot find name',
        'Cannot find other',
        'A note on the project',
      ]);
      assert.deepEqual(await texts('mark'), ['==', 'v']);
    });

    test('filters by severity, rule, tool, file and fix, and searches', async t => {
      const {page, texts, messages} = await open(t, ISSUES);
      const check = async (act, expected) => {
        await act();
        assert.deepEqual(await messages(), expected);
        assert.match((await texts('#status'))[0], new RegExp(`^${expected.length} of 5 problems`));
        await page.getByRole('button', {name: 'Clear filters'}).click();
        assert.equal((await messages()).length, 5);
      };
      const search = text => () => page.getByRole('searchbox').fill(text);
      await check(
        () => page.getByRole('checkbox', {name: 'Errors'}).uncheck(),
        ['Unexpected var', 'A note on the project'],
      );
      await check(() => page.getByRole('combobox', {name: 'Rule'}).selectOption('eqeqeq'), ['Expected === (strict)']);
      await check(
        () => page.getByRole('combobox', {name: 'Tool'}).selectOption('tsc'),
        ['Cannot find name', 'Cannot find other'],
      );
      await check(
        () => page.getByRole('button', {name: 'src/a.js'}).click(),
        ['Expected === (strict)', 'Unexpected var'],
      );
      await check(() => page.getByRole('checkbox', {name: 'Fixable'}).check(), ['Unexpected var']);
      await check(search('b.TS other'), ['Cannot find other']);
      await check(search('(str'), ['Expected === (strict)']);
      await check(search('no-var'), ['Unexpected var']);
      await check(search('.*'), []);
    });

    test('works by keyboard', async t => {
      const {page, messages} = await open(t, ISSUES);
      const focused = () => page.evaluate(() => document.activeElement.textContent);
      await page.keyboard.type('/find');
      await page.keyboard.press('Enter');
      assert.equal((await messages()).length, 2);
      await page.getByRole('searchbox').clear();

      for (let presses = 0; presses < 20 && (await focused()) !== 'eqeqeq1'; presses++)
        await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      assert.deepEqual(await messages(), ['Expected === (strict)']);
      assert.equal(await focused(), 'eqeqeq1');

      for (let presses = 0; presses < 20 && (await focused()) !== 'src/a.js1 error'; presses++)
        await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      assert.equal(await page.locator('.message').isVisible(), false);
    });

    test("a linter's text stays text, and only http(s) links are links", async t => {
      const text = '</script><!--<script><img src=x onerror=alert(1)>"\'&amp;${alert(1)}';
      const urls = [
        'javascript:alert(1)',
        ' JavaScript:alert(1)//https://',
        'data:text/html,x',
        '//example.com',
        'https://example.com/"><b>',
      ];
      const issues = urls.map(url => ({file: 'a.js', line: 1, message: text, rule: text, tool: text, url}));
      const {page, texts, messages} = await open(t, [...issues, {file: text, rule: '__proto__', message: text}], {
        files: {'a.js': text},
      });
      assert.deepEqual(
        await messages(),
        Array.from({length: 6}, () => text),
      );
      assert.deepEqual(await texts('.path'), ['a.js', text]);
      assert.deepEqual(await texts('.issue:first-child :is(.tag, .rule, mark)'), [text, text, text, '__proto__']);
      assert.equal(await page.locator('img, main b').count(), 0);
      assert.deepEqual(await page.locator('main a').evaluateAll(links => links.map(({href}) => href)), [
        'https://example.com/%22%3E%3Cb%3E',
      ]);
    });

    test('follows the dark theme, and fits a narrow screen', async t => {
      const long = 'x'.repeat(300);
      const {page} = await open(
        t,
        [...ISSUES, {file: long, line: 1, column: 250, message: long, rule: long, tool: long, evidence: long}],
        {viewport: {width: 320, height: 640}},
      );
      const brightness = () =>
        page.evaluate(() =>
          ['backgroundColor', 'color'].map(name => Number(/\d+/.exec(getComputedStyle(document.body)[name])) > 128),
        );
      assert.deepEqual(await brightness(), [true, false]);
      await page.emulateMedia({colorScheme: 'dark'});
      assert.deepEqual(await brightness(), [false, true]);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });

    test('draws a part of a large report, searches all of it, and draws more on demand', async t => {
      const issues = Array.from({length: 30_000}, (_, index) => ({
        file: `f${index % 100}.js`,
        line: index + 1,
        message: `Number ${index}.`,
      }));
      const {page, texts, messages} = await open(t, issues);
      assert.equal((await messages()).length, 50);
      assert.deepEqual(await texts('summary .count'), ['300 errors']);

      await page.getByRole('button', {name: '250 problems left in this file'}).dispatchEvent('click');
      assert.equal(await page.locator('details').first().locator('.issue').count(), 250);
      await page.keyboard.press('End');
      await page.locator('details').nth(1).waitFor();

      await page.getByRole('searchbox').fill('29999.');
      assert.deepEqual(await messages(), ['Number 29999.']);
    });
  },
);
