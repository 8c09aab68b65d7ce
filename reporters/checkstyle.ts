import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {spanOf} from '../src/text/fields.js';
import {NO_FILE} from '../src/text/plain.js';
import {byNumber, byWording, compact} from './shared/pieces.js';
import {escapeXml, XML_DECLARATION, xmlList} from './shared/xml.js';

const ESLINT_LIKE = /^(?:@[\w.-]+\/)?(?:[a-z][\w-]*\/)?[a-z][a-z\d-]*$/;

export default {
  document: true,
  lineEnds: 'lf',
  create() {
    const restOf = byWording(issue =>
      compact(
        `" severity="${issue.severity}" message="${escapeXml(issue.message)}" source="${escapeXml(source(issue))}"/>\n`,
      ),
    );
    const startOf = byNumber(line => ['    <error line="', line].join(''));
    const middleOf = byNumber(column => ['" column="', column].join(''));
    const element = (issue: Issue) => {
      const {line = 0, column = 0} = spanOf(issue);
      return startOf(line) + middleOf(column) + restOf(issue);
    };
    return {
      start: () => `${XML_DECLARATION}<checkstyle version="4.3">\n`,
      file: ({file = NO_FILE, issues}) => xmlList({name: 'file', attributes: {name: file}}, issues, element),
      end: () => '</checkstyle>\n',
    };
  },
} satisfies Reporter;

// Jenkins splits the source at its last dot into category and type.
function source({rule, tool}: Pick<Issue, 'rule' | 'tool'>): string {
  if (rule === undefined) return '';
  if (tool === undefined) return ESLINT_LIKE.test(rule) ? `eslint.rules.${rule}` : rule;
  return tool === 'eslint' || tool === 'ESLint' ? `eslint.rules.${rule}` : `${tool}.${rule}`;
}
