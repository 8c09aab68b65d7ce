import type {Format} from '../model/format.js';
import blob from './blob.js';
import {checkstyleParser} from './checkstyle.js';
import github from './github.js';
import gitlab from './gitlab.js';
import gnu from './gnu.js';
import issuesJson from './issues-json.js';
import jslintXml from './jslint-xml.js';
import jsonl from './jsonl.js';
import {junitParser} from './junit.js';
import looseBlock from './loose-block.js';
import looseRecords from './loose-records.js';
import {belowHeading, bulleted, levelFirst, placeFirst} from './loose-rows.js';
import pmdXml from './pmd-xml.js';
import rdjson from './rdjson.js';
import sarif from './sarif.js';
import sonar from './sonar.js';
import visualstudio from './visualstudio.js';

const GENERIC = {
  name: 'generic',
  description: 'The usual layouts of text and JSON, from any tool',
  rank: 'last',
} as const;

/** The formats of no one tool. `toolOf` gives the name of a tool that is known. */
export function commonFormats(toolOf: (name: string) => string | undefined): Format[] {
  return [
    {name: 'github', parser: github, rank: 'marked', description: 'GitHub workflow commands'},
    {
      name: 'visualstudio',
      parser: visualstudio,
      rank: 'wide',
      description: 'file(line,column): severity code: message',
    },
    {...GENERIC, parser: levelFirst, rank: 'marked'},
    {...GENERIC, parser: bulleted, rank: 'narrow'},
    {...GENERIC, parser: looseBlock},
    {...GENERIC, parser: placeFirst},
    {...GENERIC, parser: belowHeading, rank: 'narrow'},
    {...GENERIC, parser: looseRecords},
    {name: 'gnu', also: ['generic'], parser: gnu, rank: 'last', description: 'Any file:line[:column]: message'},
    {name: 'blob', parser: blob, description: "lintpipe's own record of a whole run"},
    {name: 'sarif', parser: sarif, also: ['djlint', 'gitleaks', 'ty', 'zizmor'], description: 'SARIF 2.1.0'},
    {name: 'issues-json', parser: issuesJson, description: '[{file, issues}]'},
    {name: 'gitlab', parser: gitlab, also: ['codeclimate'], description: 'GitLab Code Quality and Code Climate'},
    {name: 'jsonl', parser: jsonl, rank: 'last', description: "lintpipe's own issues"},
    {name: 'rdjson', parser: rdjson, also: ['rdjsonl'], description: "reviewdog's rdjson and rdjsonl"},
    {name: 'sonar', parser: sonar, description: "Sonar's generic issues"},
    {
      name: 'junit',
      parser: junitParser(toolOf),
      also: ['gitleaks'],
      description: 'JUnit XML, of linters and test runners',
    },
    {name: 'pmd-xml', parser: pmdXml, also: ['pmd'], description: 'PMD XML'},
    {name: 'checkstyle', parser: checkstyleParser(toolOf), also: ['detekt', 'ktlint'], description: 'Checkstyle XML'},
    {name: 'jslint-xml', parser: jslintXml, also: ['jslint', 'jslint_xml'], description: "JSLint XML, and CSSLint's"},
  ];
}
