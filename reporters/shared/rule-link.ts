import type {Issue} from '../../src/model/issue.js';
import type {KnownTools} from '../../src/model/tool.js';
import {linkOf} from '../../src/text/fields.js';

const MAX_URL = 2000;

/** The http(s) address of the rule's docs, from the input or from its tool. It is printable ASCII. */
export function ruleLink(issue: Issue, tools: KnownTools): string | undefined {
  const given = linkOf(issue);
  if (given !== undefined && given.length <= MAX_URL) return given;
  const {rule, tool} = issue;
  if (rule === undefined) return undefined;
  const template = tools.named(tool)?.ruleLinkTemplate;
  if (template !== undefined) return linkOf({...issue, url: template.replaceAll('{rule}', () => escapeRule(rule))});
  // A tool gives a link only for a rule that is plainly its own, so any may be asked about an issue that names none.
  const candidates = tool === undefined ? tools.all() : [tools.named(tool)];
  return linkOf({...issue, url: candidates.map(candidate => candidate?.ruleLink?.(rule)).find(Boolean)});
}

/** A slash stays, as in `plugin/rule`. The round through UTF-8 replaces a lone surrogate, which cannot be escaped. */
function escapeRule(rule: string): string {
  return Buffer.from(rule).toString().split('/').map(encodeURIComponent).join('/');
}
