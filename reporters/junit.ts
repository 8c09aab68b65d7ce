import type {Issue} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, positionText} from '../src/text/fields.js';
import {repositoryPaths} from './shared/repository-path.js';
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
      end: ({passed}) => `${cases === 0 ? onlyCase(passed) : ''}</testsuites>\n`,
    };
  },
} satisfies Reporter;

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

// Jenkins fails a report that has no test case. With --quiet, warnings can fail a run that shows no issue.
function onlyCase(passed: boolean): string {
  const reason = 'Findings that this report hides fail the run.';
  const children = passed ? undefined : [failure(reason, 'error', reason)];
  const only = {name: 'testcase', attributes: {name: 'no issues', classname: 'lintpipe.lint', time: 0}, children};
  return xmlElement({...suite('lintpipe', 1, passed ? 0 : 1), children: [only]});
}
