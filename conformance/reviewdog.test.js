// The real reviewdog, with the reporters that post nothing.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {fromJsonl, run} from '../test/helpers/run.js';
import {assertSameIssues, fileOf, intact, lineOf, messageOf} from './compare.js';
import {report, SAMPLES} from './samples.js';
import {reviewdog} from './tools.js';

const PROGRAM = reviewdog();
const SEVERITIES = {error: 'ERROR', warning: 'WARNING', info: 'INFO'};
/** reviewdog wants bytes. The other two formats count characters, and it takes their columns as they are. */
const FORMATS = {
  rdjson: {inBytes: true, rule: ({rule}) => rule && intact(rule)},
  rdjsonl: {inBytes: true, rule: ({rule}) => rule && intact(rule)},
  checkstyle: {
    rule: ({rule}) => rule && (found => [found, found?.slice(-rule.length)].some(text => fits(intact(rule), text))),
  },
  sarif: {rule: ({rule = '(no rule)'}) => intact(rule)},
};

for (const sample of SAMPLES) {
  for (const [format, {inBytes, rule}] of Object.entries(FORMATS)) {
    test(`reviewdog reads ${sample.name} from ${format}`, () => {
      const input = fs.readFileSync(report(sample, format, 'txt'));
      const flags = [`-f=${format}`, '-name=lint', '-filter-mode=nofilter', '-fail-level=error'];
      const review = reporter => run(PROGRAM, [...flags, `-reporter=${reporter}`], {cwd: sample.folder, input});

      const local = review('local');
      assert.equal(local.status, sample.issues.length > 0 ? 1 : 0, local.stderr);
      assert.match(local.stderr, /^$|found at least one issue/);
      for (const {message} of sample.issues) assert.ok(local.stdout.includes(/^[\w ]*/.exec(message)[0]), message);

      // The local reporter echoes its input. This one gives each diagnostic as reviewdog understood it.
      const diagnostics = fromJsonl(review('rdjsonl').stdout);
      assertSameIssues(
        diagnostics.map(diagnostic => describe(diagnostic, sample.folder)),
        sample.issues.map(issue => ({
          file: fileOf(issue),
          line: lineOf(issue),
          column: found => lineOf(issue) === undefined || (found ?? 1) === columnOf(issue, sample, inBytes),
          severity: SEVERITIES[issue.severity],
          message: messageOf(issue),
          rule: rule(issue),
          fixed: fixedBy(issue, sample.sources[issue.file], format),
        })),
      );
    });
  }
}

function fits(expected, text) {
  return typeof expected === 'function' ? expected(text) : expected === text;
}

function columnOf({file, from, line, column = 1}, {folder, sources}, inBytes) {
  if (!inBytes || from === undefined) return column;
  const mark = line === 1 ? fs.statSync(path.join(folder, file)).size - Buffer.byteLength(sources[file]) : 0;
  return mark + Buffer.byteLength(sources[file].slice(from - column + 1, from)) + 1;
}

function describe({message, severity, code, location, suggestions}, folder) {
  // Checkstyle has paths as the linter spelt them.
  const file = location.path.replaceAll('\\', '/');
  // Each suggestion is offered alone, so each alone must make the whole fix.
  const results = suggestions?.map(suggestion =>
    applySuggestion(suggestion, fs.readFileSync(path.join(folder, file), 'utf8')),
  );
  return {file, ...location.range?.start, severity, message, rule: code?.value, fixed: results?.join('\n(or)\n')};
}

function applySuggestion({range: {start, end}, text = ''}, source) {
  const bytes = Buffer.from(source);
  const lines = source.split('\n');
  const offsetOf = ({line, column = 1}) =>
    Buffer.byteLength(lines.slice(0, line - 1).join('\n')) + Math.sign(line - 1) + column - 1;
  return `${bytes.subarray(0, offsetOf(start))}${text}${bytes.subarray(offsetOf(end))}`.replace(/^\uFEFF/, '');
}

/** The source after the linter's own fix. */
function fixedBy({fix}, source, format) {
  if (!fix || format === 'checkstyle') return undefined;
  const offsetOf = (line, column) =>
    source
      .split('\n')
      .slice(0, line - 1)
      .reduce((sum, text) => sum + text.length + 1, column - 1);
  const rangeOf = edit => edit.range ?? [offsetOf(edit.line, edit.column), offsetOf(edit.endLine, edit.endColumn)];
  const fixed = (fix.edits ?? [fix]).reduceRight((text, edit) => {
    const [from, to] = rangeOf(edit);
    return text.slice(0, from) + edit.text + text.slice(to);
  }, source);
  // reviewdog takes no suggestion from a fix that SARIF gives by offsets.
  return format === 'sarif' ? found => found === undefined || found === fixed : fixed;
}
