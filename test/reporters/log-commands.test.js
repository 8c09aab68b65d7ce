import assert from 'node:assert/strict';
import {test} from 'node:test';
import {readGithub, readTeamcity} from '../helpers/consumers.js';
import {issue, many, report} from '../helpers/reports.js';
import {lintpipe, toJsonl} from '../helpers/run.js';

const CASES = [
  ['github', {endColumn: 4}, '::error file=a.js,line=1,endLine=1,col=1,endColumn=4,title=semi::a.js:1:1: Bad.'],
  [
    'github',
    {endLine: 3, endColumn: 4, severity: 'warning'},
    '::warning file=a.js,line=1,endLine=3,title=semi::a.js:1:1: Bad.',
  ],
  ['github', {line: undefined, rule: undefined, severity: 'info'}, '::notice file=a.js::a.js: Bad.'],
  ['github', {file: undefined, rule: undefined}, '::error::Bad.'],
  [
    'github',
    {file: 'a,b:%.js', message: '5%\r\nb: c, d'},
    '::error file=a%2Cb%3A%25.js,line=1,col=1,title=semi::a,b:%25.js:1:1: 5%25%0D%0Ab: c, d',
  ],
  ['azure', {}, '##vso[task.logissue type=error;sourcepath=a.js;linenumber=1;columnnumber=1;code=semi]Bad.'],
  [
    'azure',
    {file: undefined, line: undefined, rule: undefined, severity: 'info'},
    '##vso[task.logissue type=warning]Bad.',
  ],
  [
    'azure',
    {file: '[a];%.js', line: undefined, message: '5%\r\n];'},
    '##vso[task.logissue type=error;sourcepath=[a%5D%3B%AZP25.js;code=semi]5%AZP25%0D%0A];',
  ],
  [
    'teamcity',
    {message: "|'[]\r\né", severity: 'info', tool: 'eslint'},
    [
      "##teamcity[inspectionType id='semi' name='semi' category='eslint' description='https://eslint.org/docs/latest/rules/semi']",
      "##teamcity[inspection typeId='semi' file='a.js' message='|||'|[|]|r|n|0x00E9' line='1' SEVERITY='INFO']",
    ].join('\n'),
  ],
];

for (const [name, fields, expected] of CASES) {
  test(`${name}: ${JSON.stringify(fields)}`, () => assert.equal(report(name, [issue(fields)]).stdout, `${expected}\n`));
}

test('github: more than 10 annotations of one level are all written, and told on stderr', () => {
  const levels = index => ({severity: ['error', 'warning', 'info'][index % 3]});
  assert.equal(report('github', many(30, levels)).stderr, '');
  const {stdout, stderr} = report('github', many(32, levels));
  assert.equal(readGithub(stdout).length, 32);
  assert.match(stderr, /^lintpipe: github: .* 10 annotations .* 11 errors and 11 warnings\..*\n$/);
});

test('github: a long message is cut between characters, and keeps its position', () => {
  const [{message}] = readGithub(report('github', [issue({message: '😀'.repeat(3000)})]).stdout);
  assert.match(message, /^a\.js:1:1: 😀{2042}…$/u);
});

test('github: is never added unasked', () => {
  assert.doesNotMatch(lintpipe([], {input: toJsonl([issue()]), env: {GITHUB_ACTIONS: 'true'}}).stdout, /::error/);
});

test('teamcity: values keep to its limits, and the description holds no markup', () => {
  const {stdout} = report(
    'teamcity',
    [1, 2].map(end => issue({rule: `<b>${'r'.repeat(300)}${end}`, message: 'm'.repeat(5000)})),
  );
  assert.deepEqual(
    readTeamcity(stdout).map(({typeId, message}) => [typeId.length, message.length]),
    [
      [255, 4000],
      [255, 4000],
    ],
  );
  assert.match(stdout, /description='&#60;b&#62;r/);
});
