import {type Issue, NO_RULE} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, printable, shorten, spanOf, withoutMarkup} from '../src/text/fields.js';
import {inPieces} from './shared/pieces.js';
import {repositoryPaths} from './shared/repository-path.js';
import {ruleLink} from './shared/rule-link.js';

const SEVERITIES = {error: 'ERROR', warning: 'WARNING', info: 'INFO'};
const ESCAPES: Readonly<Record<string, string>> = {'|': '||', "'": "|'", '\n': '|n', '\r': '|r', '[': '|[', ']': '|]'};
const MAX_NAME = 255;
const MAX_TEXT = 4000;

export default {
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'teamcity');
    const declared = new Set<string>();
    return {
      file({file, issues}) {
        const path = value(pathOf(file), MAX_TEXT);
        return inPieces('', issues, issue => {
          const id = value(issue.rule ?? NO_RULE, MAX_NAME);
          const type = declared.has(id) ? '' : inspectionType(id, issue, ruleLink(issue, context.tools));
          declared.add(id);
          const {line} = spanOf(issue);
          const atLine = line === undefined ? '' : ` line='${line}'`;
          const place = `file=${path} message=${value(messageOf(issue), MAX_TEXT)}${atLine}`;
          return `${type}##teamcity[inspection typeId=${id} ${place} SEVERITY='${SEVERITIES[issue.severity]}']\n`;
        });
      },
    };
  },
} satisfies Reporter;

function inspectionType(id: string, issue: Issue, link: string | undefined): string {
  const category = value(issue.tool ?? 'lintpipe', MAX_NAME);
  const description = value(withoutMarkup(link ?? issue.rule ?? NO_RULE), MAX_TEXT);
  return `##teamcity[inspectionType id=${id} name=${id} category=${category} description=${description}]\n`;
}

// All but ASCII is escaped, because an agent reads the log in its system's own encoding.
function value(text: string, limit: number): string {
  const escape = (character: string) =>
    ESCAPES[character] ?? `|0x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return `'${shorten(printable(text), limit).replaceAll(/[|'[\]]|[^ -~]/g, escape)}'`;
}
