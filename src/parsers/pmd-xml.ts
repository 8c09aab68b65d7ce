import type {ParsedIssue, XmlElement} from '../model/parser.js';
import {elements} from '../shapes/elements.js';

const NAMESPACE = /^https?:\/\/pmd\.sourceforge\.net\/report\//;

/** As in PMD's own SARIF. */
export const PMD_PRIORITIES = {1: 'error', 2: 'error', 3: 'warning', 4: 'info', 5: 'info'};

/** PMD's XML, which PHPMD and OCLint write too. They fail on a violation of any priority. */
export default elements({
  roots: ['pmd'],
  severities: PMD_PRIORITIES,
  findings: {
    violation({attributes, text, parent}) {
      const {beginline: line, begincolumn: column, endline: endLine, endcolumn, rule, priority} = attributes;
      const {tool, version} = writerOf(parent?.parent);
      return {
        file: parent?.attributes.name,
        line,
        column,
        endLine,
        endColumn: endcolumn === undefined ? undefined : pmdEndColumn(endcolumn, version),
        severity: priority,
        message: text.trim(),
        rule,
        tool,
        url: attributes.externalInfoUrl,
        strict: true,
      };
    },
    error: element => ({...fault(element), file: element.attributes.filename, unfinished: 'file'}),
    configerror: element => ({...fault(element), rule: element.attributes.rule, unfinished: 'run'}),
  },
});

/** Before version 7, the end is the last character. */
function pmdEndColumn(column: string, version: string | undefined): number {
  return Number(column) + Number(/^[1-6]\./.test(String(version)));
}

function fault({attributes, text, parent}: XmlElement): ParsedIssue {
  return {message: attributes.msg ?? text.trim(), tool: writerOf(parent).tool};
}

function writerOf(root: XmlElement | undefined): {tool?: string; version?: string} {
  const {xmlns = '', version} = root?.attributes ?? {};
  return {tool: NAMESPACE.test(xmlns) ? 'pmd' : undefined, version};
}
