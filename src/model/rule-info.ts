const TEXTS = ['name', 'title', 'description', 'help', 'helpMarkdown', 'securitySeverity', 'precision'] as const;
const MAX_SHARED = 10_000;

/** What a scanner says of a rule, as opposed to one of its findings. The issues of a rule share one such object. */
export interface RuleInfo {
  /** An identifier for people, where the rule's own is a code. */
  readonly name?: string;
  /** The description in one line. */
  readonly title?: string;
  readonly description?: string;
  readonly help?: string;
  readonly helpMarkdown?: string;
  /** A score from 0 to 10, as the scanner wrote it. */
  readonly securitySeverity?: string;
  /** How often its findings are true, such as `high`. */
  readonly precision?: string;
  readonly tags?: readonly string[];
}

/** Keeps the fields that are usable. A value that needs no change is returned itself, so that it stays shared. */
export function toRuleInfo(value: unknown): RuleInfo | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const given = Object.entries(value);
  const usable = given.filter(([name, field]) => isUsable(name, field));
  if (usable.length === 0) return undefined;
  return usable.length === given.length ? value : Object.fromEntries(usable);
}

/** For input that repeats a rule's info with each issue: gives the earlier object again wherever it is equal. */
export function ruleInfoSharer(): (value: unknown) => RuleInfo | undefined {
  const byJson = new Map<string, RuleInfo | undefined>();
  return value => {
    if (value === undefined) return undefined;
    const json = JSON.stringify(value);
    if (byJson.size === MAX_SHARED) byJson.clear();
    if (!byJson.has(json)) byJson.set(json, toRuleInfo(value));
    return byJson.get(json);
  };
}

/** The security severity as a number. It is 0 for a rule that has none. */
export function securityScore(info: RuleInfo | undefined): number {
  return Number(info?.securitySeverity) || 0;
}

/** A report declares a rule once, though two scanners may share its id. The first is kept, unless the second is graver. */
export function graverRuleInfo(first: RuleInfo | undefined, second: RuleInfo | undefined): RuleInfo | undefined {
  return first === undefined || securityScore(second) > securityScore(first) ? second : first;
}

function isUsable(name: string, field: unknown): boolean {
  if (name === 'tags') return Array.isArray(field) && field.length > 0 && field.every(tag => typeof tag === 'string');
  return (TEXTS as readonly string[]).includes(name) && typeof field === 'string' && field !== '';
}
