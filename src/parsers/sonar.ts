import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import {isObject, object, objects, string} from '../shapes/json.js';

/** The severities of an issue or a rule, and those of an impact. */
const WARNINGS = new Set<unknown>(['MAJOR', 'MINOR', 'MEDIUM', 'LOW']);

/**
 * Sonar's generic issues.
 * In the old form, an issue has its own severity and engine; in the current one, its rule has.
 */
export default {
  kind: 'json',
  needs: [['primaryLocation', 'ruleId'], ['issues']],
  itemsNeed: ['primaryLocation', 'ruleId'],
  lists: ['issues'],
  create(output) {
    // Issues wait only if their rules come last, since the severity is there.
    let waiting: JsonObject[] = [];
    let known: {list: unknown; rules: Map<unknown, JsonObject>} | undefined;
    const emit = (issue: JsonObject, list: unknown) => {
      if (!known || known.list !== list) known = {list, rules: new Map(objects(list).map(rule => [rule.id, rule]))};
      output.issue(toIssue(issue, known.rules.get(issue.ruleId) ?? {}));
    };
    const release = (list: unknown) => {
      for (const issue of waiting) emit(issue, list);
      waiting = [];
    };

    return {
      record(value, path, parent) {
        if (isObject(value.primaryLocation) && 'ruleId' in value && (path === 'issues' || path === '')) {
          if (path === '' || 'severity' in value || 'rules' in parent) emit(value, parent.rules);
          else waiting.push(value);
          return true;
        }
        if (path !== '' || !Array.isArray(value.issues)) return false;
        release(value.rules);
        return value.issues.length === 0 && Object.keys(value).every(key => key === 'issues' || key === 'rules');
      },
      end: () => release(undefined),
    };
  },
} satisfies JsonParser;

function toIssue(issue: JsonObject, rule: JsonObject): ParsedIssue {
  const place = toPlace(object(issue.primaryLocation));
  const engine = issue.engineId ?? rule.engineId;
  const description = string(rule.description);
  return {
    ...place,
    message: place.message ?? rule.name,
    severity: severityOf('severity' in issue ? issue : rule),
    rule: issue.ruleId,
    tool: engine === 'lintpipe' ? undefined : engine,
    // lintpipe writes a rule's link as the last line of its description.
    url: /(?:^|<br>)(https?:\/\/[^\s<]+)$/.exec(description ?? '')?.[1],
    origin: issue,
    related: objects(issue.secondaryLocations).map(toPlace),
  };
}

function severityOf({severity, impacts}: JsonObject): string {
  const levels = severity === undefined ? objects(impacts).map(impact => impact.severity) : [severity];
  const grave = levels.filter(level => level !== 'INFO');
  if (grave.length === 0) return levels.length === 0 ? 'error' : 'info';
  return grave.every(level => WARNINGS.has(level)) ? 'warning' : 'error';
}

function toPlace({message, filePath: file, textRange}: JsonObject): ParsedIssue {
  const {startLine: line, startColumn, endLine, endColumn} = object(textRange);
  return {file, line, column: fromZero(startColumn), endLine, endColumn: fromZero(endColumn), message};
}

function fromZero(column: unknown): number | undefined {
  return typeof column === 'number' ? column + 1 : undefined;
}
