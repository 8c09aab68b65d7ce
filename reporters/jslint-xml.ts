import type {Reporter} from '../src/model/reporter.js';
import {NO_FILE} from '../src/text/plain.js';
import {XML_DECLARATION, xmlList} from './shared/xml.js';

const SEVERITIES = {error: 'E', warning: 'W', info: 'I'};

// Jenkins fails the whole file if an attribute is missing, and guesses severity from how `reason` ends.
export default {
  document: true,
  create: () => ({
    start: () => `${XML_DECLARATION}<jslint>\n`,
    file: ({file = NO_FILE, issues}) => xmlList({name: 'file', attributes: {name: file}}, issues, ({line = 0, column = 0, message, evidence = '', severity}) => ({
      name: 'issue',
      attributes: {line, char: column, reason: message, evidence, severity: SEVERITIES[severity]},
    })),
    end: () => '</jslint>\n',
  }),
} satisfies Reporter;
