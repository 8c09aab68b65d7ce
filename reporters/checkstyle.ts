import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {hideDots} from '../src/text/checkstyle-source.js';
import {spanOf} from '../src/text/fields.js';
import {NO_FILE} from '../src/text/plain.js';
import {mayBeEslintRule} from '../src/tools/eslint.js';
import {byNumber, byWording, compact, type Wording} from './shared/pieces.js';
import {ruleOwners} from './shared/rule-owner.js';
import {escapeXml, XML_DECLARATION, xmlList} from './shared/xml.js';

/** Checkstyle's own kind of source, which Jenkins rightly splits into a package and a check. */
const JAVA_CLASS = /^(?:[a-z]\w*\.){2,}[A-Z][\w#-]*$/;
/** Such as `argument.type`, whose last word means nothing alone. In `Files.LineLength.TooLong`, it names the check. */
const ONE_NAME_WITH_DOTS = /^[a-z][a-zA-Z]*(?:\.[a-z][a-zA-Z]*)+$/;

export default {
  document: true,
  lineEnds: 'lf',
  create({tools}) {
    const ownerOf = ruleOwners(tools);
    const withTool = (issue: Issue): Wording => {
      const {file, message, rule, severity, tool} = issue;
      if (tool !== undefined || rule === undefined || JAVA_CLASS.test(rule)) return issue;
      return {message, rule, severity, tool: mayBeEslintRule(rule, file) ? 'eslint' : ownerOf(rule)};
    };
    const restOf = byWording(issue =>
      compact(
        `" severity="${issue.severity}" message="${escapeXml(issue.message)}" source="${escapeXml(source(issue))}"/>\n`,
      ),
    );
    const startOf = byNumber(line => ['    <error line="', line].join(''));
    const middleOf = byNumber(column => ['" column="', column].join(''));
    const element = (issue: Issue) => {
      const {line = 0, column = 0} = spanOf(issue);
      return startOf(line) + middleOf(column) + restOf(withTool(issue));
    };
    return {
      start: () => `${XML_DECLARATION}<checkstyle version="4.3">\n`,
      file: ({file = NO_FILE, issues}) => xmlList({name: 'file', attributes: {name: file}}, issues, element),
      end: () => '</checkstyle>\n',
    };
  },
} satisfies Reporter;

/** Jenkins shows what is after the last dot as the type, and the word before it as the category. */
function source({rule, tool}: Wording): string {
  if (rule === undefined) return '';
  // With no known tool, the rule may be another report's whole source.
  if (tool === undefined) return rule;
  if (tool === 'eslint' || tool === 'ESLint') return `eslint.rules.${rule}`;
  return `${tool}.${ONE_NAME_WITH_DOTS.test(rule) ? hideDots(rule) : rule}`;
}
