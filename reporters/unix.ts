import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {NO_FILE, plain} from '../src/text/plain.js';

export default {
  create: ({options}) => ({
    file({file = NO_FILE, issues}) {
      const name = plain(file);
      let output = '';
      for (const issue of issues) {
        output += `${name}:${issue.line ?? 0}:${issue.column ?? 0}: ${plain(issue.message)}${options.verbose ? markers(issue) : ''}\n`;
      }
      return output;
    },
  }),
} satisfies Reporter;

function markers({rule, severity}: Issue): string {
  return (rule === undefined ? '' : ` (${plain(rule)})`) + (severity === 'warning' ? ' (warning)' : '');
}
