import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {NO_FILE, plain} from '../src/text/plain.js';
import {byWording, compact, inPieces} from './shared/pieces.js';

export default {
  create({options}) {
    const textOf = byWording(issue => compact(`: ${plain(issue.message)}${options.verbose ? markers(issue) : ''}\n`));
    return {
      file({file = NO_FILE, issues}) {
        const name = compact(`${plain(file)}:`);
        return inPieces('', issues, issue => `${name}${issue.line ?? 0}:${issue.column ?? 0}${textOf(issue)}`);
      },
    };
  },
} satisfies Reporter;

function markers({rule, severity}: Pick<Issue, 'rule' | 'severity'>): string {
  return (rule === undefined ? '' : ` (${plain(rule)})`) + (severity === 'warning' ? ' (warning)' : '');
}
