import {type Issue, NO_RULE, type Severity} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import type {KnownTools} from '../src/model/tool.js';
import {messageOf, printable, shorten, spanOf, withoutMarkup} from '../src/text/fields.js';
import {type SourceIndex, sourceIndexer} from '../src/text/source-index.js';
import {count} from '../src/text/words.js';
import {isSyntaxError} from '../src/tools/lookup/facts.js';
import {jsonItems} from './shared/json-list.js';
import {inPieces} from './shared/pieces.js';
import {repositoryPaths} from './shared/repository-path.js';
import {ruleLink} from './shared/rule-link.js';

const LEVELS = {
  error: {rank: 2, severity: 'CRITICAL', impact: 'HIGH'},
  warning: {rank: 1, severity: 'MAJOR', impact: 'MEDIUM'},
  info: {rank: 0, severity: 'INFO', impact: 'LOW'},
};
const MAX_ID = 200;

interface Rule {
  readonly tool: string | undefined;
  readonly url: string | undefined;
  readonly severity: Severity;
  readonly isBug: boolean;
}

// The rules come last, so that the issues can stream.
export default {
  document: true,
  lineEnds: 'cr',
  create(context) {
    const pathOf = repositoryPaths(context, 'sonar');
    const indexOf = sourceIndexer('cr');
    const items = jsonItems();
    const rules = new Map<string, Rule>();
    let withoutFile = 0;
    return {
      start: () => '{"issues":[',
      file({file, issues}) {
        if (file === undefined) withoutFile += issues.length;
        const filePath = pathOf(file);
        const index = indexOf(file === undefined ? undefined : context.readSource(file));
        return inPieces('', issues, issue => {
          const ruleId = shorten(printable(issue.rule ?? NO_RULE), MAX_ID);
          rules.set(ruleId, mergeRule(rules.get(ruleId), issue, context.tools));
          const primaryLocation = {message: printable(messageOf(issue)), filePath, textRange: textRange(issue, index)};
          return items([{ruleId, primaryLocation}]);
        });
      },
      end() {
        if (withoutFile > 0) {
          context.notice(
            `sonar: the report has ${count(withoutFile, 'issue')} with no file, which SonarQube will not show. ` +
              'Add a reporter for the log, such as stylish.',
          );
        }
        return `\n],"rules":[${jsonItems()([...rules].map(([id, rule]) => describeRule(id, rule)))}\n]}\n`;
      },
    };
  },
} satisfies Reporter;

/** Severity belongs to the rule, so a rule takes the highest of its issues. */
function mergeRule(known: Rule | undefined, issue: Issue, tools: KnownTools): Rule {
  return {
    tool: known?.tool ?? issue.tool,
    url: known?.url ?? ruleLink(issue, tools),
    severity: known && LEVELS[known.severity].rank > LEVELS[issue.severity].rank ? known.severity : issue.severity,
    isBug: known?.isBug === true || isSyntaxError(issue, tools),
  };
}

function describeRule(id: string, {tool = 'lintpipe', url, severity, isBug}: Rule): object {
  return {
    id,
    name: id,
    description: withoutMarkup(url ?? id),
    engineId: shorten(printable(tool), MAX_ID),
    cleanCodeAttribute: isBug ? 'LOGICAL' : 'CONVENTIONAL',
    type: isBug ? 'BUG' : 'CODE_SMELL',
    severity: LEVELS[severity].severity,
    impacts: [{softwareQuality: isBug ? 'RELIABILITY' : 'MAINTAINABILITY', severity: LEVELS[severity].impact}],
  };
}

/**
 * A range that is empty or leaves the real file aborts the whole scan, so only what the source bears out is written.
 */
function textRange(issue: Issue, index: SourceIndex | undefined): object | undefined {
  const {line, column, endLine = line, endColumn} = spanOf(issue);
  if (line === undefined || endLine === undefined) return undefined;
  if (!index) return {startLine: line};
  const first = index.line(line);
  if (first === undefined) return undefined;
  const last = index.line(endLine);
  if (column === undefined || last === undefined) return {startLine: line};
  const start = column - 1;
  const end = Math.min((endColumn ?? Infinity) - 1, last.length);
  const isUsable = start <= first.length && (endLine > line || end > start);
  return isUsable ? {startLine: line, startColumn: start, endLine, endColumn: end} : {startLine: line};
}
