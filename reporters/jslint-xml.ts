import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, spanOf} from '../src/text/fields.js';
import {NO_FILE} from '../src/text/plain.js';
import {escapeXml, XML_DECLARATION, xmlList} from './shared/xml.js';

const SEVERITIES = {error: 'E', warning: 'W', info: 'I'};

export default {
  document: true,
  lineEnds: 'lf',
  create: () => ({
    start: () => `${XML_DECLARATION}<jslint>\n`,
    file: ({file = NO_FILE, issues}) => xmlList({name: 'file', attributes: {name: file}}, issues, element),
    end: () => '</jslint>\n',
  }),
} satisfies Reporter;

// Jenkins fails the whole file if an attribute is missing or the reason empty, and guesses severity from how that ends.
function element(issue: Issue): string {
  const {line = 0, column = 0} = spanOf(issue);
  const texts = `reason="${escapeXml(messageOf(issue))}" evidence="${escapeXml(issue.evidence ?? '')}"`;
  return `    <issue line="${line}" char="${column}" ${texts} severity="${SEVERITIES[issue.severity]}"/>\n`;
}
