import {type Issue, NO_RULE} from '../../src/model/issue.js';
import {graverRuleInfo, type RuleInfo} from '../../src/model/rule-info.js';
import {detach} from '../../src/model/strings.js';
import type {KnownTools} from '../../src/model/tool.js';
import {linkOf} from '../../src/text/fields.js';
import {ruleLink} from './rule-link.js';

interface Rule {
  readonly id: string;
  readonly index: number;
  /** The link from the input, or else the one that lintpipe knows. */
  readonly link: string | undefined;
  /** The link from the input. */
  url: string | undefined;
  info: RuleInfo | undefined;
}

/** Collects the rules of a SARIF run from its issues, each once. */
export class SarifRules {
  readonly #rules = new Map<string, Rule>();
  readonly #tools: KnownTools;

  constructor(tools: KnownTools) {
    this.#tools = tools;
  }

  /** Returns what the issue's result needs to refer to its rule. */
  add(issue: Issue): {id: string; index: number} {
    let rule = this.#rules.get(issue.rule ?? NO_RULE);
    if (!rule) {
      const id = detach(issue.rule ?? NO_RULE);
      rule = {id, index: this.#rules.size, link: ruleLink(issue, this.#tools), url: undefined, info: undefined};
      this.#rules.set(id, rule);
    }
    if (issue.rule === undefined) return rule;
    rule.url ??= linkOf(issue);
    if (issue.ruleInfo) rule.info = graverRuleInfo(rule.info, issue.ruleInfo);
    return rule;
  }

  describe(): object[] {
    return [...this.#rules.values()].map(describeRule);
  }
}

/** GitHub requires both descriptions and the help, so what the scanner has not said is filled in. */
function describeRule({id, link, url, info = {}}: Rule): object {
  const {name, title = id, description = title, help = link ?? id, helpMarkdown} = info;
  const {tags, precision, securitySeverity} = info;
  const hasProperties = (tags ?? precision ?? securitySeverity) !== undefined;
  // SARIF's schema refuses a tag that is repeated.
  const properties = {tags: tags && [...new Set(tags)], precision, 'security-severity': securitySeverity};
  return {
    id,
    // SARIF also refuses a name that is the id again.
    name: name === id ? undefined : name,
    shortDescription: {text: title},
    fullDescription: {text: description},
    help: {text: help, markdown: helpMarkdown},
    helpUri: url,
    properties: hasProperties ? properties : undefined,
  };
}
