import type {Issue} from '../src/model/issue.js';
import type {BuiltInReporter} from '../src/model/reporter.js';
import type {Details, Summary} from '../src/model/summary.js';
import {messageOf, positionText} from '../src/text/fields.js';
import {repositoryPaths} from './shared/repository-path.js';
import {INCOMPLETE} from './shared/verdict.js';
import {XML_DECLARATION, xmlElement, xmlList, type XmlNode} from './shared/xml.js';

export default {
  document: true,
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'junit');
    let cases = 0;
    return {
      start: () => `${XML_DECLARATION}<testsuites name="lintpipe">\n`,
      file({file, issues}) {
        const path = pathOf(file);
        // Jenkins splits the class name at its last dot, which would make `js` the class of every file.
        const classname = `lintpipe.${path.replaceAll('.', '_')}`;
        return xmlList(suite(path, issues.length, issues.length), issues, issue =>
          xmlElement(
            {
              name: 'testcase',
              attributes: {
                name: caseName(issue, ++cases),
                classname,
                file: file === undefined ? undefined : path,
                time: 0,
              },
              children: [failure(messageOf(issue), issue.severity, body(path, issue))],
            },
            '    ',
          ),
        );
      },
      end: (summary, details) => `${verdictSuite(summary, details)}</testsuites>\n`,
    };
  },
} satisfies BuiltInReporter;

function suite(name: string, tests: number, failures: number): XmlNode {
  return {name: 'testsuite', attributes: {name, tests, failures, errors: 0, time: 0}};
}

function failure(message: string, type: string, text: string): XmlNode {
  return {name: 'failure', attributes: {message, type}, text};
}

// GitLab merges cases whose names differ only in punctuation, so the number counts through the whole report.
function caseName({rule, severity, line, column}: Issue, number: number): string {
  const place = (line === undefined ? '' : ` at line ${line}`) + (column === undefined ? '' : `, column ${column}`);
  return `${rule ?? severity}${place} (issue ${number})`;
}

// GitLab shows nothing of a failure but its body.
function body(path: string, issue: Issue): string {
  const {severity, rule, url} = issue;
  const source = (rule === undefined ? '' : ` (${rule})`) + (url === undefined ? '' : `\n${url}`);
  return `${positionText(path, issue)}: ${severity}: ${messageOf(issue)}${source}`;
}

/** The cases for what no issue tells: a failure on a limit or on hidden issues, and a report that may lack findings. */
function verdictSuite({total, passed, reasons, incomplete}: Summary, {failsOnShownIssues}: Details): string {
  const cases: XmlNode[] = [];
  const add = (name: string, children?: XmlNode[]) =>
    cases.push({name: 'testcase', attributes: {name, classname: 'lintpipe.lint', time: 0}, children});
  const failWith = (text: string) => [failure(text, 'error', text)];

  if (!passed && !failsOnShownIssues) add(total === 0 ? 'no issues' : 'the run passes', failWith(reasons.join(' ')));
  if (incomplete.length > 0) {
    const message = `${INCOMPLETE}. ${incomplete.join(' ')}`;
    // A run that has passed must not turn the test report red.
    add('the report is complete', passed ? [{name: 'skipped', attributes: {message}}] : failWith(message));
  }
  const failures = passed ? 0 : cases.length;
  // Jenkins fails a report that has no test case.
  if (total === 0 && passed) add('no issues');
  return cases.length === 0 ? '' : xmlElement({...suite('lintpipe', cases.length, failures), children: cases});
}
