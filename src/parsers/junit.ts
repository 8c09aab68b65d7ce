import type {ParsedIssue, XmlElement, XmlParser} from '../model/parser.js';
import {pluginRule} from '../shapes/markers.js';
import {sequence} from '../shapes/regexp.js';
import {type Failure, lintPlace, testPlace} from './junit-place.js';
import {levelOf} from './levels.js';

const OWN_CASE = /^(?<rule>.*?)(?: at line (?<line>\d+))?(?:, column (?<column>\d+))? \(issue \d+\)$/s;
/** One of several findings in the body of a single failure. */
const LISTED = sequence(
  /^(?<file>\S.*?):(?<line>\d{1,10})(?::(?<column>\d{1,10}))?: /,
  /(?<severity>error|warning|note): (?<message>.*?)(?: {2}\[(?<rule>[\w-]+)\])?$/,
);

/** JUnit XML, as linters and test runners write it. `toolOf` gives the name of a tool that is known. */
export function junitParser(toolOf: (name: string) => string | undefined): XmlParser {
  const withFailures = new WeakSet<XmlElement>();
  return {
    kind: 'xml',
    roots: ['testsuites', 'testsuite'],
    element(element, output) {
      const {name, attributes} = element;
      if (name === 'failure' || name === 'error') {
        for (let outer = element.parent; outer; outer = outer.parent) withFailures.add(outer);
        for (const issue of readFailure(toFailure(element), toolOf)) output.issue(issue);
      } else if (name.startsWith('testsuite') && !withFailures.has(element)) {
        const counted = (Number(attributes.failures) || 0) + (Number(attributes.errors) || 0);
        if (counted > 0) output.incomplete(`its JUnit report counts ${counted} as failed in <${name}>, and lists none`);
      }
    },
  };
}

function toFailure({name: kind, attributes, text, parent}: XmlElement): Failure {
  // A suite that could not start has its error outside any case.
  const inCase = parent?.name === 'testcase';
  const suite = inCase ? parent.parent : parent;
  const body = text.trim().replaceAll(/[\r\n]+/g, '\n');
  return {
    kind,
    type: attributes.type ?? '',
    message: attributes.message?.trim() || (body.split('\n', 1)[0] ?? ''),
    body,
    test: inCase ? parent.attributes : {},
    suite: suite?.attributes ?? {},
    writer:
      /^org\.(\w+)$/.exec(suite?.attributes.package ?? '')?.[1] ??
      suite?.parent?.attributes.name ??
      suite?.attributes.name ??
      '',
  };
}

function readFailure(failure: Failure, toolOf: (name: string) => string | undefined): ParsedIssue[] {
  if (failure.writer === 'lintpipe') return [readOwn(failure)];
  const tool = toolOf(failure.writer);
  if (tool === 'gitleaks') return [{...readSecret(failure), tool}];
  const listed = failure.body.split('\n').map(line => LISTED.exec(line.slice(0, 2000))?.groups);
  const isList = listed.every(row => row !== undefined) && listed.some(({severity}) => severity === 'error');
  if (isList) return listed.map(row => ({...row, tool}));
  const place = lintPlace(failure);
  return [place ? {...place, ...severityOf(failure, place), rule: ruleOf(failure, place), tool} : readTest(failure)];
}

function readOwn({type, message, body, test}: Failure): ParsedIssue {
  const {rule, line, column} = OWN_CASE.exec(test.name ?? '')?.groups ?? {};
  const url = body.endsWith(message) ? undefined : /\n(https?:\/\/\S+)$/.exec(body)?.[1];
  return {file: test.file, line, column, severity: type, message, rule: rule === type ? undefined : rule, url};
}

/** The body holds the secret, and so stays out of the issue. */
function readSecret({message, test}: Failure): ParsedIssue {
  return {file: test.file, line: /, line (\d+)\b[^,]*$/.exec(message)?.[1], rule: message.split(' ', 1)[0], message};
}

/** A failure fails the run whatever its type, unless its writer is known to report passing findings this way too. */
function severityOf({kind, type, writer}: Failure, place: ParsedIssue): Pick<ParsedIssue, 'severity' | 'strict'> {
  if (place.severity !== undefined) return {severity: place.severity};
  if (writer === 'Oxlint') return {severity: kind === 'failure' ? 'warning' : 'error'};
  return {severity: levelOf(type)?.severity, strict: true};
}

function ruleOf({type, writer, test}: Failure, {file}: ParsedIssue): string | undefined {
  const [name = ''] = (test.name ?? '').split(' ', 1);
  const prefix = `org.${writer}.`;
  if (name.startsWith(prefix)) {
    const rule = name.slice(prefix.length);
    if (rule === 'unknown') return undefined;
    return writer === 'biome' ? rule.replaceAll('.', '/') : rule;
  }
  if (type !== '' && !levelOf(type) && name.startsWith(type)) return type;
  return name.includes(':') || String(file).startsWith(name) ? undefined : (pluginRule(name) ?? name);
}

function readTest(failure: Failure): ParsedIssue {
  const {type, message, body, test, suite} = failure;
  const place = testPlace(failure);
  const {classname = ''} = test;
  const name = (test.name === place.file ? undefined : test.name) ?? suite.name ?? '';
  const needsClass = classname !== '' && classname !== place.file && classname !== 'test' && !name.includes(classname);
  const title = needsClass ? `${classname} › ${name}` : name;
  const cause = message || type || 'failed';
  return {...place, message: title === '' ? cause : `${title}: ${cause}`, help: body === cause ? undefined : body};
}
