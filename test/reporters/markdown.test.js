import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import markdown from '../../dist/reporters/markdown.js';
import {render, report} from '../helpers/people.js';

const parser = new MarkdownIt({html: true, linkify: true});

/** The inline tokens of each cell in the last table row. */
function lastRow(text) {
  const tokens = parser.parse(text, {});
  return tokens
    .slice(tokens.findLastIndex(({type}) => type === 'tr_open'))
    .filter(({type}) => type === 'inline')
    .map(({children}) => children);
}

function assertStaysText(text) {
  const cells = lastRow(render(markdown, [{line: 1, message: text, rule: text}]));
  assert.equal(cells.length, 4);
  for (const tokens of cells.slice(2)) {
    assert.deepEqual(
      tokens.filter(({type, content}) => type !== 'text' && type !== 'code_inline' && content !== '<br>'),
      [],
    );
    assert.equal(tokens.map(({type, content}) => (type === 'html_inline' ? '\n' : content)).join(''), text.trim());
    for (const {type, content} of tokens) if (type === 'text') assert.doesNotMatch(content, /@\w|#\d|:\w+:/);
  }
}

test('gives totals, top rules and a collapsible section a file', t => {
  const {status, stdout} = report(t, 'markdown', [
    {
      file: 'a.js',
      line: 9,
      column: 2,
      rule: 'semi',
      tool: 'eslint',
      message: 'Missing semicolon.',
      fix: {range: [0, 0], text: ';'},
    },
    {file: 'a.js', line: 3, severity: 'warning', rule: 'own', message: 'Odd'},
    {message: 'No config', rule: 'own'},
  ]);
  assert.equal(status, 1);
  assert.equal(
    stdout,
    `## ❌ Lint failed

**3 problems** (2 errors, 1 warning) in 1 file, 1 fixable.

- There are 2 errors.

### Top rules

| Rule | Problems | Errors | Fixable |
| :-- | --: | --: | --: |
| \`own\` | 2 | 1 | 0 |
| [\`semi\`](https://eslint.org/docs/latest/rules/semi) | 1 | 1 | 1 |

### Files

<details open>
<summary><code>a.js</code>: 1 error, 1 warning</summary>

| Line | Severity | Message | Rule |
| --: | :-- | :-- | :-- |
| 3 | ⚠️\u00A0warning | Odd | \`own\` |
| 9:2 | ❌\u00A0error | Missing semicolon. | [\`semi\`](https://eslint.org/docs/latest/rules/semi) |

</details>

<details open>
<summary><code>(no file)</code>: 1 error</summary>

| Line | Severity | Message | Rule |
| --: | :-- | :-- | :-- |
|  | ❌\u00A0error | No config | \`own\` |

</details>
`,
  );
});

test('a clean run says so, and what was hidden', () => {
  assert.equal(
    render(markdown, [], {}, {passed: true, hidden: {baseline: 2, diff: 0}}),
    '## ✅ Lint passed\n\nNo problems.\n\n2 known issues hidden by the baseline.\n',
  );
});

test('under --quiet, a run that fails on its warnings does not claim to have no problems', t => {
  assert.equal(
    report(t, 'markdown', [{severity: 'warning'}], {args: ['--quiet', '--max-warnings', '0']}).stdout,
    '## ❌ Lint failed\n\nNo errors.\n\n- There are more warnings (1) than the 0 allowed. ' +
      'Fix 1, or raise --max-warnings. Run without --quiet to see them.\n',
  );
});

for (const text of [
  'a | b \\| c || d',
  '<img src=x onerror=alert(1)> </details> <!-- &amp; &#64;x',
  'Ask @octocat, @org/team or me@example.com about #12 and owner/repo#3.',
  '**bold** _it_ __dunder__ ~~gone~~ `code` $x$ :tada:',
  '[link](https://example.com) ![image](x.png) <https://example.com> www.example.com',
  'one\n\n# two\n```\n- three\\',
]) {
  test(`stays text: ${JSON.stringify(text)}`, () => assertStaysText(text));
}

test('any mix of marks stays text', () => {
  const piece = fc.constantFrom(...'\\`*_[]()<>&|~$!@#:.-/ a1', 'http://', 'www.', '&lt;');
  fc.assert(
    fc.property(fc.array(piece, {minLength: 1, maxLength: 14}), pieces => assertStaysText(`a${pieces.join('')}`)),
    {seed: 6, numRuns: 1000},
  );
});

test('a file name stays text, and only an http(s) address becomes a link', () => {
  const html = parser.render(
    render(markdown, [
      {file: '</summary>\n\n<script>@a', rule: 'one', url: 'javascript:alert(1)'},
      {rule: 'two', url: 'https://example.com/a)|b <c>'},
    ]),
  );
  assert.match(html, /<summary><code>&lt;\/summary&gt; +&lt;script&gt;@a<\/code>/);
  assert.deepEqual([...new Set(html.match(/href="[^"]*"/g))], ['href="https://example.com/a%29%7Cb%20%3Cc%3E"']);
});

test('stays under 1 MiB, keeps the errors and counts what it left out', t => {
  const warnings = Array.from({length: 9000}, (_, index) => ({
    file: `f${index % 3000}.js`,
    line: index + 1,
    severity: 'warning',
    message: '語<'.repeat(30),
  }));
  const {stdout} = report(t, 'markdown', [...warnings, {file: 'last.js', message: 'The one error'}]);
  const size = Buffer.byteLength(stdout);
  assert.ok(size < 1024 * 1024 && size > 900_000, String(size));
  assert.match(stdout, /The one error/);
  const left = 9000 - stdout.match(/\u00A0warning \|/g).length;
  assert.ok(stdout.includes(`**${left} problems left out** (0 errors, ${left} warnings)`));
  assert.equal(stdout.match(/<details>/g).length, stdout.match(/<\/details>/g).length);
});

test('cuts a huge message, rule or path, and says so', () => {
  const huge = 'x'.repeat(2_000_000);
  const output = render(markdown, [{file: huge, message: huge, rule: huge, url: `https://example.com/${huge}`}]);
  assert.ok(output.length < 5000);
  assert.match(output, /x… \(1998000 characters left out\)/);
});
