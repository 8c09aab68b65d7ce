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
const PHONE = {viewport: {width: 360, height: 640}};

/** `amount` issues, dealt out in turn to the files `f0.js` and so on. */
const spread = (amount, files) =>
  Array.from({length: amount}, (_, index) => ({
    file: `f${index % files}.js`,
    line: index + 1,
    message: `Number ${index}.`,
  }));

test('the verdict, the totals and what was hidden need no script', () => {
  const page = render(html, [{}], {}, {hidden: {baseline: 3, diff: 0}});
  assert.match(page, />Failed<.*<b>1<\/b> problem<.*3 known issues hidden by the baseline/s);
  assert.match(render(html, [], {}, {passed: true}), />Passed<.*No problems/s);
});

test('the title says passed or failed', () => {
  const title = (issues, summary) => /<title>(.*)<\/title>\n<\/head>/.exec(render(html, issues, {}, summary))[1];
  assert.equal(title([{}, {}]), 'Failed: 2 problems - Lint report');
  assert.equal(title([], {passed: true}), 'Passed: no problems - Lint report');
  assert.equal(title([{}], {incomplete: ['It crashed.']}), 'Failed: 1 problem, may be incomplete - Lint report');
});

test('the reasons, the doubts and the linters need no script, and stay text', () => {
  const summary = {reasons: ['Too <many>.'], incomplete: ['It said "<img>".\n::error::x\x1B[2J']};
  const linters = [
    {name: '<js>', state: 'incomplete', errors: 0, warnings: 0, infos: 0},
    {name: 'types', state: 'failed', errors: 1, warnings: 0, infos: 0},
  ];
  const [header] = /<header.*<\/header>/s.exec(render(html, [{}], {}, summary, {linters}));
  assert.match(header, /Why the run failed.*Too &lt;many&gt;\..*may be incomplete.*It said &quot;&lt;img&gt;/s);
  assert.match(header, /&lt;js&gt;<\/b> incomplete.*types<\/b> failed, 1 error/);
  assert.doesNotMatch(header, /\x1B|^::/m);
});

test('a failure with no issue to show, and a pass beside errors, are explained', t => {
  const quiet = report(t, 'html', [{severity: 'warning'}], {args: ['--quiet', '--max-warnings', '0']});
  assert.match(quiet.stdout, /Why the run failed<\/h2><ul><li>[^<]*--max-warnings/);
  const never = report(t, 'html', [{}], {args: ['--fail-on', 'never']});
  assert.match(never.stdout, /Why the run passed<\/h2><ul><li>[^<]*--fail-on never/);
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
    async function open(t, issues, {files = FILES, args, ...options} = {}) {
      const file = path.join(tempDir(t), 'report.html');
      assert.equal(report(t, `html=${file}`, issues, {files, args}).status, 1);
      const {href} = pathToFileURL(file);
      const page = await browser.newPage({offline: true, ...options});
      const events = [];
      page.on('request', request => request.url().split('#')[0] === href || events.push(request.url()));
      page.on('pageerror', error => events.push(error.message));
      page.on('console', message => events.push(message.text()));
      page.on('dialog', dialog => events.push(dialog.message()) && dialog.dismiss());
      t.after(async () => {
        await page.close();
        assert.deepEqual(events, []);
      });
      await page.goto(href);
      const texts = selector => page.locator(selector).allTextContents();
      /** Opens an address afresh, as the person does to whom it is sent. */
      const visit = async address => {
        await page.goto('about:blank');
        await page.goto(new URL(address, href).href);
      };
      return {page, texts, visit, messages: () => texts('.message')};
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
      assert.deepEqual(
        await page.locator('main a:not([href^="#"])').evaluateAll(links => links.map(({href}) => href)),
        ['https://example.com/%22%3E%3Cb%3E'],
      );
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
      const {page, texts, messages, visit} = await open(t, spread(30_000, 100));
      assert.equal((await messages()).length, 50);
      assert.deepEqual(await texts('summary .count'), ['300 errors']);

      await page.getByRole('button', {name: '250 problems left in this file'}).dispatchEvent('click');
      assert.equal(await page.locator('details').first().locator('.issue').count(), 250);
      await page.keyboard.press('End');
      await page.locator('details').nth(1).waitFor();

      await page.getByRole('searchbox').fill('29999.');
      assert.deepEqual(await messages(), ['Number 29999.']);

      await visit('#at=f70.js:20071');
      assert.deepEqual(await texts('[aria-current] .message'), ['Number 20070.']);
      assert.ok(await isInView(page.locator('[aria-current]')));
      assert.ok((await messages()).length <= 100);
      await page.getByRole('button', {name: '200 problems above in this file'}).dispatchEvent('click');
      assert.equal((await messages())[0], 'Number 70.');
      await page.getByRole('button', {name: '70 files above'}).dispatchEvent('click');
      assert.deepEqual((await texts('.path')).slice(0, 2), ['f69.js', 'f70.js']);
    });

    test('the address holds the search and the filters', async t => {
      const {page, texts, messages, visit} = await open(t, ISSUES);
      await page.getByRole('searchbox').fill('un var');
      await page.getByRole('checkbox', {name: 'Errors'}).uncheck();
      await page.getByRole('combobox', {name: 'Rule'}).selectOption('no-var');
      await page.getByRole('combobox', {name: 'Tool'}).selectOption('eslint');
      await page.getByRole('checkbox', {name: 'Fixable'}).check();
      await page.locator('#file-chart .bar').click();
      await page.getByRole('checkbox', {name: 'Show code'}).uncheck();
      const {hash} = new URL(page.url());
      assert.equal(hash, '#search=un+var&hide=error&rule=no-var&tool=eslint&file=src/a.js&fixable=yes&code=no');

      await visit(hash);
      assert.deepEqual(await texts('#status'), ['1 of 5 problems in src/a.js']);
      const controls = await page
        .locator('input, select')
        .evaluateAll(all => all.map(({type, checked, value}) => (type === 'checkbox' ? checked : value)));
      assert.deepEqual(controls, ['un var', false, true, true, 'no-var', 'eslint', true, false]);
      assert.equal(await page.locator('pre').isVisible(), false);

      await page.getByRole('button', {name: 'Clear filters'}).click();
      assert.equal(new URL(page.url()).hash, '#code=no');
      await page.goto(page.url().replace('code=no', 'rule=eqeqeq'));
      await page.getByText('1 of 5 problems').waitFor();
      assert.deepEqual(await messages(), ['Expected === (strict)']);
    });

    test('an address that no longer fits the report says so', async t => {
      const {page, texts, messages, visit} = await open(t, ISSUES);
      await visit('#rule=gone&hide=%&nth=x');
      assert.deepEqual(await texts('#rule :checked'), ['gone (0)']);
      assert.deepEqual(await texts('#status'), ['0 of 5 problems']);
      await visit('#at=<b>a.js:9');
      assert.equal(await page.locator('#missing').innerText(), 'The linked problem at <b>a.js:9 is not in this list.');
      assert.equal((await messages()).length, 5);
    });

    test('each finding has its own link', async t => {
      const twins = ['One', 'Two'].map(message => ({file: 'a b&c=%2F#é.js', line: 1, message}));
      const {page, texts, messages, visit} = await open(t, [...twins, ...ISSUES]);
      const links = await page.locator('.position').evaluateAll(all => all.map(({href}) => href));
      const all = await messages();
      assert.equal(links.length, 7);
      for (const [index, link] of links.entries()) {
        await visit(link);
        assert.deepEqual(await texts('[aria-current] .message'), [all[index]]);
      }
      await page.getByRole('link', {name: 'Link to src/b.ts:6:1'}).click();
      assert.equal(new URL(page.url()).hash, '#at=src/b.ts:6:1');
      assert.deepEqual(await texts('[aria-current] .message'), ['Cannot find other']);
    });

    test('a place can be copied, also with no clipboard API', async t => {
      const {page} = await open(t, ISSUES);
      const copyAndPaste = async place => {
        await page.getByTitle(`Copy ${place}`).click();
        await page.getByText(`Copied: ${place}`).waitFor();
        await page.getByRole('searchbox').press('ControlOrMeta+V');
        assert.equal(await page.getByRole('searchbox').inputValue(), place);
        await page.getByRole('searchbox').clear();
      };
      await copyAndPaste('src/a.js:1:16');
      await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', {value: undefined}));
      await copyAndPaste('src/b.ts:5:1');
    });

    test('search finds a place, a tool, and the notes and paths of related places', async t => {
      const related = [{file: 'lib/first.h', line: 30, column: 2, message: 'declared here'}];
      const {page, messages} = await open(t, [...ISSUES, {file: 'src/b.ts', line: 51, message: 'Twice', related}]);
      const expected = {
        'src/b.ts:5:1': ['Cannot find name'],
        './src/b.ts:5:': ['Cannot find name'],
        'b.ts:51': ['Twice'],
        'a.js:1:1': [],
        ESLint: ['Expected === (strict)', 'Unexpected var'],
        declared: ['Twice'],
        'lib/first.h:30': ['Twice'],
        unknown: [],
      };
      for (const [search, found] of Object.entries(expected)) {
        await page.getByRole('searchbox').fill(search);
        assert.deepEqual(await messages(), found, search);
      }
    });

    test('the counts of rules and tools follow the other filters', async t => {
      const {page, texts} = await open(t, ISSUES);
      await page.getByRole('combobox', {name: 'Tool'}).selectOption('eslint');
      await page.getByRole('checkbox', {name: 'Errors'}).uncheck();
      assert.deepEqual(await texts('#rule option'), [
        'All rules',
        'no-var (1)',
        'eqeqeq (0)',
        'TS2304 (0)',
        '(no rule) (0)',
      ]);
      assert.deepEqual(await texts('#tool option'), ['All tools', 'eslint (1)', '(unknown tool) (1)', 'tsc (0)']);
    });

    for (const [screen, options] of Object.entries({desktop: {}, phone: PHONE})) {
      test(`folding a file from its sticky heading leaves the heading where it is, on a ${screen}`, async t => {
        const {page} = await open(t, spread(80, 2), options);
        for (const index of [0, 1]) {
          const section = page.locator('details').nth(index);
          await section
            .locator('.issue')
            .nth(15)
            .evaluate(row => row.scrollIntoView());
          const before = await section.locator('summary').boundingBox();
          assert.ok((await section.boundingBox()).y < before.y - 300);
          await page.mouse.click(before.x + 50, before.y + 10);
          assert.equal(await section.getAttribute('open'), null);
          assert.ok(Math.abs((await section.locator('summary').boundingBox()).y - before.y) < 2);
        }
      });
    }

    test('a filter keeps the folds', async t => {
      const {page, texts} = await open(t, ISSUES);
      await page.locator('summary', {hasText: 'a.js'}).click();
      await page.getByRole('searchbox').fill('tsc');
      await page.getByRole('searchbox').fill('src');
      assert.deepEqual(await texts('details:not([open]) .path'), ['src/a.js']);
      await page.locator('summary', {hasText: 'a.js'}).click();
      await page.getByRole('searchbox').clear();
      assert.deepEqual(await texts('details:not([open]) .path'), []);
    });

    test('on a phone the findings come first, and the charts fold', async t => {
      const {page, texts} = await open(t, spread(400, 40), PHONE);
      assert.ok(await isInView(page.locator('.issue').first()));
      assert.equal(await page.locator('main + aside').count(), 1);
      await page.getByRole('button', {name: 'Charts'}).click();
      assert.ok(await isInView(page.getByRole('button', {name: 'By file'})));
      assert.equal(await page.locator('.bar:visible').count(), 0);
      await page.getByRole('button', {name: 'By file'}).click();
      await page.locator('.bar', {hasText: 'f3.js'}).click();
      assert.deepEqual(await texts('.path'), ['f3.js']);
      assert.ok(await isInView(page.locator('.issue').first()));
    });

    test('on a phone advice with carets scrolls, and prose wraps', async t => {
      const words = 'call(one, two) '.repeat(8);
      const issues = [`${words}\n${' '.repeat(90)}^^^`, `2 | ${words}\n  |   ++`, `${words}\nx ^ y`].map(help => ({
        help,
      }));
      const {page} = await open(t, issues, PHONE);
      const scrolls = await page.locator('.help').evaluateAll(all => all.map(one => one.scrollWidth > one.clientWidth));
      assert.deepEqual(scrolls, [true, true, false]);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
    });

    test('input with no fixes gets no word of them', async t => {
      const {page} = await open(t, [{}]);
      assert.doesNotMatch(await page.locator('body').innerText(), /fixable/i);
    });

    test('--max-issues keeps the gravest, and the page says how many are left out', async t => {
      const {texts, messages} = await open(t, ISSUES, {args: ['--max-issues', '3']});
      assert.deepEqual(await messages(), ['Expected === (strict)', 'Cannot find name', 'Cannot find other']);
      assert.deepEqual(await texts('.note'), ['2 problems left out by --max-issues (1 warning and 1 info)']);
      assert.equal((await texts('.totals li'))[0], '5 problems');
    });
  },
);

/** Whether a click at the element's middle would reach it: it is on the screen, and no sticky part covers it. */
function isInView(locator) {
  return locator.evaluate(node => {
    const {x, y, width, height} = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}
