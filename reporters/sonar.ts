import {type Issue, NO_RULE} from '../src/model/issue.js';
import type {Reporter, ReporterContext} from '../src/model/reporter.js';
import {graverRuleInfo} from '../src/model/rule-info.js';
import {messageOf, printable, shorten, spanOf} from '../src/text/fields.js';
import {type SourceIndex, sourceIndexer} from '../src/text/source-index.js';
import {count} from '../src/text/words.js';
import {isSyntaxError} from '../src/tools/lookup/facts.js';
import {jsonItems} from './shared/json-list.js';
import {inPieces} from './shared/pieces.js';
import {WORST_FIRST} from './shared/ranking.js';
import {repositoryPaths} from './shared/repository-path.js';
import {ruleLink} from './shared/rule-link.js';
import {ruleOwners} from './shared/rule-owner.js';
import {describeRule, MAX_NAME, type SonarRule} from './shared/sonar-rule.js';

// The rules come last, so that the issues can stream.
export default {
  document: true,
  lineEnds: 'cr',
  create(context) {
    const pathOf = repositoryPaths(context, 'sonar');
    const indexOf = sourceIndexer('cr');
    const items = jsonItems();
    const rules = new Map<string, SonarRule>();
    let withoutFile = 0;
    return {
      start: () => '{"issues":[',
      file({file, issues}) {
        if (file === undefined) withoutFile += issues.length;
        const filePath = pathOf(file);
        const index = indexOf(file === undefined ? undefined : context.readSource(file));
        return inPieces('', issues, issue => {
          const ruleId = shorten(printable(issue.rule ?? NO_RULE), MAX_NAME);
          rules.set(ruleId, mergeRule(rules.get(ruleId), issue, context));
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
        const ownerOf = ruleOwners(context.tools);
        const described = [...rules].map(([id, rule]) => describeRule(id, {...rule, tool: rule.tool ?? ownerOf(id)}));
        return `\n],"rules":[${jsonItems()(described)}\n]}\n`;
      },
    };
  },
} satisfies Reporter;

/** Severity belongs to the rule, so a rule takes the highest of its issues. */
function mergeRule(known: SonarRule | undefined, issue: Issue, {tools, commandOf}: ReporterContext): SonarRule {
  const isMilder = known && WORST_FIRST.indexOf(issue.severity) > WORST_FIRST.indexOf(known.severity);
  return {
    tool: known?.tool ?? issue.tool ?? commandOf?.(issue.rule),
    url: known?.url ?? ruleLink(issue, tools),
    severity: isMilder ? known.severity : issue.severity,
    isSyntaxError: known?.isSyntaxError === true || isSyntaxError(issue, tools),
    info: graverRuleInfo(known?.info, issue.ruleInfo),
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
