import type {Severity} from '../../src/model/issue.js';
import {type RuleInfo, securityScore} from '../../src/model/rule-info.js';
import {printable, shorten, withoutMarkup} from '../../src/text/fields.js';

/** The longest id, name or engine that Sonar stores. */
export const MAX_NAME = 200;

export interface SonarRule {
  readonly tool: string | undefined;
  readonly url: string | undefined;
  readonly severity: Severity;
  readonly isSyntaxError: boolean;
  readonly info: RuleInfo | undefined;
}

/** Gravest first. A rule has the first that its issues' severity or its security score reaches. The bands are CVSS's. */
const LEVELS = [
  {score: 9, severity: 'BLOCKER', impact: 'HIGH'},
  {score: 7, of: 'error', severity: 'CRITICAL', impact: 'HIGH'},
  {score: 4, of: 'warning', severity: 'MAJOR', impact: 'MEDIUM'},
  {score: 0.1, severity: 'MINOR', impact: 'LOW'},
];
const LOWEST = {severity: 'INFO', impact: 'LOW'};

const VULNERABILITY = {type: 'VULNERABILITY', attribute: 'TRUSTWORTHY', quality: 'SECURITY'};
const BUG = {type: 'BUG', attribute: 'LOGICAL', quality: 'RELIABILITY'};
const CODE_SMELL = {type: 'CODE_SMELL', attribute: 'CONVENTIONAL', quality: 'MAINTAINABILITY'};

export function describeRule(id: string, rule: SonarRule): object {
  const {tool = 'lintpipe', info} = rule;
  const level = LEVELS.find(({score, of}) => of === rule.severity || securityScore(info) >= score) ?? LOWEST;
  const kind = kindOf(rule);
  const name = [info?.title, info?.name].find(hasText) ?? id;
  return {
    id,
    name: shorten(printable(name), MAX_NAME),
    description: descriptionOf(rule) || withoutMarkup(id),
    engineId: shorten(printable(tool), MAX_NAME),
    cleanCodeAttribute: kind.attribute,
    type: kind.type,
    severity: level.severity,
    impacts: [{softwareQuality: kind.quality, severity: level.impact}],
  };
}

function kindOf({isSyntaxError, info}: SonarRule): typeof BUG {
  const tags = info?.tags?.map(tag => tag.toLowerCase()) ?? [];
  if (securityScore(info) > 0 || tags.includes('security')) return VULNERABILITY;
  return isSyntaxError || tags.includes('correctness') || tags.includes('reliability') ? BUG : CODE_SMELL;
}

/** Sonar shows it as HTML. Its rules have no field for tags or a link, so those come last. */
function descriptionOf({url, info = {}}: SonarRule): string {
  const {title, description = title, help, tags} = info;
  const paragraphs = new Set([description, help, tags && `Tags: ${tags.join(', ')}`, url].filter(hasText));
  return withoutMarkup(printable([...paragraphs].map(text => text.trim()).join('\n\n'))).replaceAll(/\r?\n/g, '<br>');
}

/** Sonar refuses a blank name or description. */
function hasText(text: string | undefined): text is string {
  return text !== undefined && text.trim() !== '';
}
