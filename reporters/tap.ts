import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {positionText} from '../src/text/fields.js';
import {NO_FILE, plain} from '../src/text/plain.js';
import {toStrictJson} from './shared/json-list.js';
import {inPieces} from './shared/pieces.js';

const FIELDS = [
  'message',
  'severity',
  'file',
  'line',
  'column',
  'endLine',
  'endColumn',
  'rule',
  'tool',
  'url',
] as const;

// Version 13, because `prove` rejects 14. The plan comes last, so a run that breaks off has none and fails.
export default {
  create() {
    let points = 0;
    const point = (ok: boolean, description: string) => `${ok ? 'ok' : 'not ok'} ${++points} - ${description}\n`;
    return {
      start: () => 'TAP version 13\n',
      file: ({issues}) =>
        inPieces('', issues, issue => point(issue.severity !== 'error', describe(issue)) + details(issue)),
      end({total, errors, passed}) {
        let last = '';
        if (!passed && errors === 0) last = point(false, 'the findings fail the run');
        else if (total === 0) last = point(true, 'no issues');
        return `${last}1..${points}\n`;
      },
    };
  },
} satisfies Reporter;

// An unescaped `# TODO` would turn a failure into a pass, and a `{` at the end of the line would open a subtest.
function describe(issue: Issue): string {
  return plain(
    `${positionText(issue.file ?? NO_FILE, issue)}: ${issue.message} (${issue.rule ?? issue.severity})`,
  ).replaceAll(/[\\#]/g, '\\$&');
}

// A JSON string is a YAML string too, but for the two characters that YAML forbids.
function details(issue: Issue): string {
  let yaml = '';
  for (const field of FIELDS) if (issue[field] !== undefined) yaml += `  ${field}: ${toStrictJson(issue[field])}\n`;
  return `  ---\n${yaml.replaceAll(/[\uFFFE\uFFFF]/g, '\uFFFD')}  ...\n`;
}
