import type {Reporter} from '../src/model/reporter.js';

/** Every built-in reporter, by the name of its file. Each loads only when asked for. */
export const REPORTERS: Readonly<Record<string, string>> = {
  stylish: 'Aligned rows under each file, as snazzy and ESLint print them (the default)',
  pretty: 'Each issue with a code frame',
  summary: 'Counts by rule and by file',
  quality: 'Rows under each file, and whether the run passed',
  markdown: 'For a pull request or a job summary',
  html: 'One self-contained page with search and filters',
  agent: 'Terse ASCII for coding agents',
  patch: "The linter's own fixes, for git apply",
  unix: 'file:line:column: message',
  compact: "ESLint's compact format",
  visualstudio: 'file(line,column): severity rule : message',
  jshint: "JSHint's default text",
  'non-error': "JSHint's text with its analysis data",
  json: "ESLint's result array",
  jsonl: 'One issue a line, with every field',
  blob: 'A whole run, for merging the runs of several machines',
  checkstyle: 'Checkstyle XML, for Jenkins and others',
  'jslint-xml': 'JSLint XML',
  junit: 'JUnit XML',
  tap: 'TAP version 13',
  sarif: 'SARIF 2.1.0, for GitHub code scanning and others',
  github: 'GitHub Actions annotations',
  gitlab: 'GitLab Code Quality',
  bitbucket: 'Bitbucket Code Insights: a report and its annotations',
  sonar: "SonarQube's generic issue import",
  teamcity: 'TeamCity inspections',
  azure: 'Azure Pipelines log issues',
  rdjson: "reviewdog's JSON",
  rdjsonl: "reviewdog's JSON, one diagnostic a line",
};

const ALIASES = new Map([
  ['jslint', 'jslint-xml'],
  ['jslint_xml', 'jslint-xml'],
  ['non_error', 'non-error'],
]);

export async function loadBuiltIn(choice: string): Promise<Reporter | undefined> {
  const name = ALIASES.get(choice) ?? choice;
  // `blob` needs more than a reporter gets, so the engine writes it.
  const hasFile = Object.hasOwn(REPORTERS, name) && name !== 'blob';
  return hasFile ? ((await import(`./${name}.js`)) as {default: Reporter}).default : undefined;
}
