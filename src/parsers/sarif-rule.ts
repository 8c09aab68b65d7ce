import type {JsonObject} from '../model/parser.js';
import {type RuleInfo, toRuleInfo} from '../model/rule-info.js';
import {object, string} from '../shapes/json.js';

/**
 * What a SARIF rule says of itself. GitHub requires both descriptions and the help, so writers fill those that they
 * lack with the id, the other description or the link. Such a filler is left out.
 */
export function ruleInfoOf(rule: JsonObject, isOwnLog: boolean): RuleInfo | undefined {
  const textOf = (message: unknown, filler?: unknown) => {
    const text = string(object(message).text);
    return text === rule.id || text === filler ? undefined : text;
  };
  const title = textOf(rule.shortDescription);
  const help = textOf(rule.help, rule.helpUri);
  // lintpipe also fills in links that it knows by itself, which are no `helpUri`.
  const isOwnLink = isOwnLog && /^https?:\/\/\S+$/.test(help ?? '');
  const {tags, precision, 'security-severity': score} = object(rule.properties);
  return toRuleInfo({
    name: rule.name,
    title,
    description: textOf(rule.fullDescription, title),
    help: isOwnLink ? undefined : help,
    helpMarkdown: object(rule.help).markdown,
    securitySeverity: typeof score === 'number' ? String(score) : score,
    precision,
    tags: Array.isArray(tags) ? tags.filter(tag => typeof tag === 'string') : undefined,
  });
}
