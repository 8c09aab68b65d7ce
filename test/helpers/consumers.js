// Each reader checks what its consumer checks, and gives one entry an issue.
// Where npm has a reader, that one does the work.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {validate as validateRdformat} from '@umbrelladocs/rdformat-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import {parse as parseJunit} from 'junit2json';
import {SaxesParser} from 'saxes';
import {Parser as TapParser} from 'tap-parser';

export const SARIF_MULTITOOL = createRequire(import.meta.url)('@microsoft/sarif-multitool');
let validateSarif;

export function readXml(text, name) {
  const found = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', tag => {
    if (tag.name === name) found.push({...tag.attributes, parent: open.at(-1)?.attributes});
    open.push(tag);
  });
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  assert.match(text, /^<\?xml /);
  return found;
}

export function readSarif(text) {
  validateSarif ??= addFormats(new Ajv({strict: false, unicodeRegExp: false})).compile(
    JSON.parse(fs.readFileSync(path.join(path.dirname(SARIF_MULTITOOL), 'sarif-2.1.0.json'), 'utf8')),
  );
  const log = JSON.parse(text);
  assert.ok(validateSarif(log), JSON.stringify(validateSarif.errors));
  const [
    {
      results,
      tool: {
        driver: {rules},
      },
      columnKind,
    },
  ] = log.runs;
  assert.equal(columnKind, 'utf16CodeUnits');
  assertUnique(rules.map(({id}) => id));
  for (const {ruleId, ruleIndex, locations} of results)
    assert.ok(rules[ruleIndex].id === ruleId && rules[ruleIndex].shortDescription.text && locations.length === 1);
  return results;
}

export async function readJunit(text) {
  readXml(text);
  const {testsuite: suites} = await parseJunit(text);
  for (const {tests, failures, testcase} of suites)
    assert.deepEqual([tests, failures], [testcase.length, testcase.filter(({failure}) => failure).length]);
  const cases = suites.flatMap(({testcase}) => testcase);
  assertUnique(cases.map(({classname, name}) => `${classname}${name}`.replaceAll(/[^a-z\d]/gi, '')));
  for (const {classname} of cases) assert.match(classname, /^lintpipe\.[^.]+$/);
  return cases;
}

export function readTap(text) {
  const events = TapParser.parse(text, {strict: true});
  const all = name => events.filter(([event]) => event === name).map(([, value]) => value);
  assert.deepEqual([all('version'), all('extra'), all('child'), all('bailout')], [[13], [], [], []]);
  const [{ok, plan, todo, skip}] = all('complete');
  assert.deepEqual([plan.end, todo, skip], [all('assert').length, 0, 0]);
  return Object.assign(all('assert'), {ok});
}

export async function readRdjson(text) {
  const {valid, errors} = await validateRdformat(text, {strictMode: true, allowExtraFields: false});
  assert.ok(valid, JSON.stringify(errors));
  return strictJson(text).diagnostics;
}

export function readRdjsonl(text) {
  return readRdjson(`{"diagnostics":[${lines(text).join(',')}]}`);
}

export function readGitlab(text) {
  const items = strictJson(text);
  for (const {description, check_name: check, fingerprint, severity, location} of items) {
    for (const field of [description, check, fingerprint, location.path])
      assert.ok(typeof field === 'string' && field !== '');
    assert.ok(['info', 'minor', 'major', 'critical', 'blocker'].includes(severity));
    assert.ok(Number.isInteger(location.lines.begin) && location.lines.begin >= 1 && !/^\.?\//.test(location.path));
  }
  assertUnique(items.map(({fingerprint}) => fingerprint));
  return items;
}

export function readSonar(text, root) {
  const {rules, issues} = strictJson(text);
  const ids = rules.map(({id}) => id);
  assertUnique(ids);
  for (const {
    id,
    name,
    description,
    engineId,
    cleanCodeAttribute,
    type,
    severity,
    impacts: [impact],
  } of rules) {
    assert.ok(id && name && description && engineId);
    assert.match(
      [cleanCodeAttribute, type, severity, impact.softwareQuality, impact.severity].join(),
      /^(CONVENTIONAL|LOGICAL|TRUSTWORTHY),(CODE_SMELL|BUG|VULNERABILITY),(BLOCKER|CRITICAL|MAJOR|MINOR|INFO),(MAINTAINABILITY|RELIABILITY|SECURITY),(HIGH|MEDIUM|LOW)$/,
    );
  }
  for (const {
    ruleId,
    primaryLocation: {message, filePath, textRange},
    ...rest
  } of issues) {
    assert.deepEqual(rest, {});
    assert.ok(ids.includes(ruleId) && message && filePath && !message.includes('\0'));
    if (textRange) checkSonarRange(textRange, path.join(root, filePath));
  }
  return issues;
}

function checkSonarRange({startLine, startColumn, endLine, endColumn}, file) {
  assert.ok(startLine >= 1 && startLine < 2 ** 31);
  const source = fs.existsSync(file)
    ? fs
        .readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .split(/\r\n?|\n/)
    : undefined;
  assert.ok(!source || startLine <= source.length);
  if (startColumn === undefined) return;
  assert.ok(startColumn >= 0 && startColumn <= source[startLine - 1].length && endColumn <= source[endLine - 1].length);
  assert.ok(endLine > startLine || (endLine === startLine && endColumn > startColumn));
}

export function readGithub(text) {
  return lines(text).map(line => {
    const [, level, properties = '', message] = /^::(error|warning|notice)(?: ([^:]+))?::(.+)$/.exec(line);
    return {level, ...pairs(properties, ',', decodeURIComponent), message: decodeURIComponent(message)};
  });
}

export function readAzure(text) {
  const decode = value => decodeURIComponent(value.replaceAll('%AZP25', '%25'));
  return lines(text).map(line => {
    const [, properties, message] = /^##vso\[task\.logissue (type=(?:error|warning)[^\]]*)\](.+)$/.exec(line);
    return {...pairs(properties, ';', decode), message: decode(message)};
  });
}

export function readTeamcity(text) {
  const decode = value =>
    value.replaceAll(/\|(?:0x(.{4})|(.))/g, (_, code, letter) =>
      code ? String.fromCharCode(parseInt(code, 16)) : ({n: '\n', r: '\r'}[letter] ?? letter),
    );
  const declared = new Set();
  return lines(text).flatMap(line => {
    const [, name, rest] =
      /^##teamcity\[(inspection|inspectionType)((?: \w+='(?:[^|'[\]]|\|[|'nr[\]]|\|0x[\dA-F]{4})+')+)\]$/.exec(line);
    const values = Object.fromEntries(
      [...rest.matchAll(/(\w+)='((?:[^|']|\|.)*)'/g)].map(([, key, value]) => [key, decode(value)]),
    );
    assert.equal(declared.has(values.typeId ?? values.id), name === 'inspection');
    if (name === 'inspection') return values;
    declared.add(values.id);
    assert.deepEqual(Object.keys(values), ['id', 'name', 'category', 'description']);
    return [];
  });
}

export function lines(text) {
  assert.ok(text === '' || text.endsWith('\n'));
  return text.split('\n').slice(0, -1);
}

function pairs(text, separator, decode) {
  return Object.fromEntries(
    text
      .split(separator)
      .filter(Boolean)
      .map(pair => /^(\w+)=(.+)$/.exec(pair))
      .map(([, key, value]) => [key, decode(value)]),
  );
}

function strictJson(text) {
  return JSON.parse(text, (_, value) => {
    assert.ok(typeof value !== 'string' || value.isWellFormed());
    return value;
  });
}

function assertUnique(values) {
  assert.equal(new Set(values).size, values.length);
}
