import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {NO_FILE} from '../src/text/plain.js';
import {XML_DECLARATION, xmlList} from './shared/xml.js';

const ESLINT_LIKE = /^(?:@[\w.-]+\/)?(?:[a-z][\w-]*\/)?[a-z][a-z\d-]*$/;

export default {
  document: true,
  create: () => ({
    start: () => `${XML_DECLARATION}<checkstyle version="4.3">\n`,
    file: ({file = NO_FILE, issues}) => xmlList({name: 'file', attributes: {name: file}}, issues, issue => ({
      name: 'error',
      attributes: {line: issue.line ?? 0, column: issue.column ?? 0, severity: issue.severity, message: issue.message, source: source(issue)},
    })),
    end: () => '</checkstyle>\n',
  }),
} satisfies Reporter;

// Jenkins splits the source at its last dot into category and type.
function source({rule, tool}: Issue): string {
  if (rule === undefined) return '';
  if (tool === undefined) return ESLINT_LIKE.test(rule) ? `eslint.rules.${rule}` : rule;
  return tool === 'eslint' || tool === 'ESLint' ? `eslint.rules.${rule}` : `${tool}.${rule}`;
}
