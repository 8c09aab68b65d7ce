import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {tempDir} from '../helpers/run.js';

const message = {line: 1, column: 2, message: 'Bad', ruleId: 'r'};
const range = {start: {line: 1, column: 2}};
const place = (artifactLocation, region = {startLine: 1}) => [{physicalLocation: {artifactLocation, region}}];
const sarif = (run, driver = {}) => ({version: '2.1.0', runs: [{tool: {driver: {name: 't', ...driver}}, ...run}]});
const result = more => ({message: {text: 'Bad'}, locations: place({uri: 'a.js'}), ...more});

const DOCUMENTS = {
  'results with no severity': [
    [{filePath: 'a.js', messages: [{...message, line: '1', column: '2'}]}],
    'a.js:1:2 | error | Bad | r',
  ],
  'a fatal message': [
    [{filePath: 'a.js', messages: [{...message, severity: 1, fatal: true}]}],
    'a.js:1:2 | error | Bad | r',
  ],
  'suppressed messages': [[{filePath: 'a.js', messages: [], suppressedMessages: [message]}]],
  'reports joined with jq -s': [[[{filePath: 'a.js', messages: [message]}], []], 'a.js:1:2 | error | Bad | r'],
  'metadata with no results': [{results: [], metadata: {rulesMeta: {}}}],
  'markup inside a string': [
    [{filePath: 'a.js', source: '\n<checkstyle>"]}\\', messages: [message]}],
    'a.js:1:2 | error | Bad | r',
  ],
  'file and issues': [
    [{file: 'a.js', issues: [{line: 1, column: 2, severity: 'info', message: 'Bad'}]}],
    'a.js:1:2 | info | Bad',
  ],
  'an unknown severity': [{file: 'a.js', severity: 'dreadful', message: 'Bad'}, 'a.js | error | Bad'],
  'a stylelint option error': [
    [{source: 'a.css', warnings: [], invalidOptionWarnings: [{text: 'Bad option'}]}],
    'a.css | error | Bad option',
  ],
  'rdjson with defaults last': [
    {diagnostics: [{message: 'Bad', location: {path: 'a.js', range}}], severity: 'WARNING'},
    'a.js:1:2 | warning | Bad',
  ],
  rdjsonl: [
    {message: 'Bad', location: {path: 'a.js', range}, severity: 'INFO', code: {value: 'r'}},
    'a.js:1:2 | info | Bad | r',
  ],
  'empty rdjson': [{source: {name: 't'}, diagnostics: []}],
  'empty oxlint': [{diagnostics: [], number_of_files: 3}],
  'Code Climate': [
    {
      type: 'issue',
      check_name: 'r',
      description: 'Bad',
      severity: 'minor',
      location: {path: 'a.js', positions: {begin: range.start}},
    },
    'a.js:1:2 | warning | Bad | r',
  ],
  'SARIF: warning by default': [sarif({results: [result()]}), 'a.js:1 | warning | Bad'],
  'SARIF: the rule by index': [
    sarif({results: [result({ruleIndex: 0})]}, {rules: [{id: 'r', defaultConfiguration: {level: 'note'}}]}),
    'a.js:1 | info | Bad | r',
  ],
  'SARIF: a message by id': [
    sarif(
      {results: [result({ruleId: 'r', message: {id: 'm', arguments: ['x']}})]},
      {rules: [{id: 'r', messageStrings: {m: {text: '{0} is {{bad}}'}}}]},
    ),
    'a.js:1 | warning | x is {bad} | r',
  ],
  'SARIF: artifacts and bases after the results': [
    sarif({
      results: [result({locations: place({index: 0})})],
      artifacts: [{location: {uri: 'a%20b.js', uriBaseId: 'SRC'}}],
      originalUriBaseIds: {SRC: {uri: 'src/', uriBaseId: 'ROOT'}, ROOT: {uri: 'file:///C:/repo/'}},
    }),
    'C:/repo/src/a b.js:1 | warning | Bad',
  ],
  'SARIF: the tool after the results': [
    {
      runs: [
        {
          results: [result({ruleId: 'r'})],
          tool: {driver: {name: 't', rules: [{id: 'r', defaultConfiguration: {level: 'error'}}]}},
        },
      ],
      version: '2.1.0',
    },
    'a.js:1 | error | Bad | r',
  ],
  'SARIF: passes and accepted suppressions': [
    sarif({
      results: [
        result({kind: 'pass'}),
        result({suppressions: [{kind: 'inSource'}]}),
        result({suppressions: [{status: 'accepted'}]}),
      ],
    }),
  ],
  'SARIF: other suppressions': [
    sarif({results: [result({suppressions: []}), result({suppressions: [{status: 'rejected'}]})]}),
    'a.js:1 | warning | Bad',
    'a.js:1 | warning | Bad',
  ],
  'SARIF: no runs': [{version: '2.1.0', runs: []}],
  'checkstyle with a bare ampersand': [
    '<checkstyle><file name="a&b"><error line="1" severity="info" message="&lt;&#x1F600;&#10;&nbsp;" source="r"/></file></checkstyle>',
    'a&b:1 | info | <😀\n&nbsp; | r',
  ],
  'checkstyle with comments and markup in values': [
    '<?xml version="1.0"?>\n<!DOCTYPE checkstyle>\n<!-- <error> --><checkstyle><file name=\'a>"\'><error line="NaN" message="/>"></error></file></checkstyle>',
    'a>" | error | />',
  ],
  "checkstyle's own crash": [
    '<checkstyle><file name="A.java"><exception><![CDATA[<bad> token]]></exception></file></checkstyle>',
    'A.java | error | <bad> token',
  ],
  'empty checkstyle': ['<checkstyle version="4.3"/>'],
};

for (const [name, [document, ...expected]] of Object.entries(DOCUMENTS)) {
  test(`reads ${name}`, async () => {
    for (const text of typeof document === 'string'
      ? [document]
      : [JSON.stringify(document), JSON.stringify(document, undefined, 2)]) {
      const {issues, notices} = await read(text);
      assert.deepEqual(issues.map(brief), expected);
      assert.deepEqual(
        notices.map(notice => /did not finish/.test(notice)),
        /option error|own crash/.test(name) ? [true] : [],
      );
    }
  });
}

const REFUSED = {
  '{"name":"shop","version":"2.0.0"}': /JSON that is no lint report.*--from/,
  '{}': /no lint report/,
  '{"results":[],"errors":[{"message":"crashed"}]}': /no lint report/,
  '{"results":[{"check_id":"r"}]}': /no lint report/,
  '{"severity":"INFO","message":"started","time":1}': /no lint report/,
  '[{"filePath":"a.js","messages":[]},{"other":1}]': /no lint report/,
  '[{"filePath":"a.js","messages":[]},7]': /no lint report/,
  '[{"filePath":"a.js" "messages":[]}]': /JSON is invalid/,
  '{"version":"2.1.0","runs":null}': /did not finish/,
  '{"version":"2.1.0","runs":[{"tool":{},"results":[],"invocations":[{"executionSuccessful":false}]}]}':
    /did not finish/,
  '<?xml version="1.0"?><coverage/>': /XML that is no lint report/,
  '<checkstyle><file name="a"></checkstyle>': /XML is invalid/,
  '<checkstyle><file name="a"b"><error message="x"/></file></checkstyle>': /XML is in/,
};

for (const [input, cause] of Object.entries(REFUSED)) {
  test(`refuses ${input}`, async () => {
    const {exitCode, failure} = await read(input, {failOn: 'never'});
    assert.equal(exitCode, 2);
    assert.match(failure.message, cause);
  });
}

test('SARIF fixes and evidence are kept', async () => {
  const fixes = [
    {
      artifactChanges: [
        {
          artifactLocation: {uri: 'a.js'},
          replacements: [{deletedRegion: {charOffset: 3, charLength: 2}, insertedContent: {text: 'x'}}],
        },
      ],
    },
  ];
  const locations = [
    {
      physicalLocation: {
        artifactLocation: {uri: 'a.js'},
        region: {startLine: 2},
        contextRegion: {startLine: 1, snippet: {text: 'one\ntwo\n'}},
      },
    },
  ];
  const {
    issues: [{fix, evidence}],
  } = await read(JSON.stringify(sarif({results: [result({fixes, locations})]})));
  assert.deepEqual({fix, evidence}, {fix: {range: [3, 5], text: 'x', unsafe: null}, evidence: 'two'});
});

test('byte columns become UTF-16 columns where the file can be read', async t => {
  const root = tempDir(t, {'a.js': 'é😀 = bad;\n'});
  const rdjson = {
    message: 'Bad',
    location: {path: 'a.js', range: {start: {line: 1, column: 10}, end: {line: 1, column: 13}}},
  };
  const oxlint = {
    diagnostics: [{message: 'Bad', filename: 'a.js', labels: [{span: {line: 1, column: 10, length: 3}}]}],
  };
  for (const document of [rdjson, oxlint]) {
    const {
      issues: [{column, endColumn}],
    } = await read(JSON.stringify(document), {root});
    assert.equal('é😀 = bad;'.slice(column - 1, endColumn - 1), 'bad');
  }
});
