import type {Columns} from '../model/issue.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {RuleInfo} from '../model/rule-info.js';
import {isObject, object, objects, string} from '../shapes/json.js';
import {ruleInfoOf} from './sarif-rule.js';

const MAX_DEPTH = 16;
const LEVELS = ['error', 'warning', 'note', 'none'];
const COLUMN_KINDS = new Map<unknown, Columns>([
  ['utf16CodeUnits', 'utf-16'],
  ['unicodeCodePoints', 'code-points'],
]);
const URI_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** Resolves what the results of one SARIF run refer to: rules, artifacts, base URIs and message strings. */
export class SarifRun {
  readonly #run: JsonObject;
  readonly #driver: JsonObject;
  readonly #extensions: JsonObject[];
  readonly #rulesById = new Map<unknown, JsonObject>();
  readonly #ruleInfos = new Map<JsonObject, RuleInfo | undefined>();

  constructor(run: JsonObject) {
    this.#run = run;
    this.#driver = object(object(run.tool).driver);
    this.#extensions = objects(object(run.tool).extensions);
    for (const rule of [...this.#extensions, this.#driver].flatMap(({rules}) => objects(rules)))
      this.#rulesById.set(rule.id, rule);
  }

  /** Whether everything that the result refers to has been seen. */
  canRead(result: JsonObject): boolean {
    const {uri, index, uriBaseId} = object(physicalLocation(result).artifactLocation);
    const hasFile = uri !== undefined || index === undefined || 'artifacts' in this.#run;
    const hasBase = uriBaseId === undefined || 'originalUriBaseIds' in this.#run;
    return isObject(this.#run.tool) && hasFile && hasBase;
  }

  /** Whether an invocation that comes later may yet change the result's level. */
  mayOverride(result: JsonObject): boolean {
    return result.level === undefined && !('invocations' in this.#run);
  }

  /** Whether the run may yet say what its columns count. */
  get mayCountOtherwise(): boolean {
    return !('columnKind' in this.#run);
  }

  get hasOverrides(): boolean {
    return objects(this.#run.invocations).some(invocation => objects(invocation.ruleConfigurationOverrides).length > 0);
  }

  /** The files that the run says it has checked. */
  get targets(): string[] {
    const isTarget = ({roles}: JsonObject) => Array.isArray(roles) && roles.includes('analysisTarget');
    return objects(this.#run.artifacts)
      .filter(isTarget)
      .flatMap(({location}) => this.#fileOf(location) ?? []);
  }

  toIssue(result: JsonObject): ParsedIssue {
    const rule = this.#ruleOf(result);
    const {artifactLocation, region} = physicalLocation(result);
    const {startLine, startColumn, endLine, endColumn, snippet} = object(region);
    const level =
      result.level ?? this.#overriddenLevel(result, rule) ?? object(rule.defaultConfiguration).level ?? 'warning';
    const file = this.#fileOf(artifactLocation);
    return {
      file,
      line: startLine,
      column: startColumn,
      endLine: endLine ?? (endColumn === undefined ? undefined : startLine),
      endColumn,
      severity: level === 'none' ? 'info' : level,
      message: this.#messageOf(object(result.message), rule),
      rule: result.ruleId ?? object(result.rule).id ?? rule.id,
      // lintpipe's own log names the linter on each result.
      tool: object(result.properties).tool ?? (this.#driver.name === 'lintpipe' ? undefined : this.#driver.name),
      url: rule.helpUri,
      ruleInfo: this.#infoOf(rule),
      evidence:
        evidenceOf(physicalLocation(result).contextRegion, startLine) ??
        (startColumn === undefined ? firstLine(snippet) : undefined),
      help: string(object(result.properties).help) ?? object(at(result.fixes, 0)?.description).text,
      lineEnds: this.#driver.name === 'lintpipe' ? 'lf' : undefined,
      columns: COLUMN_KINDS.get(this.#run.columnKind),
      usualColumns: isObject(this.#run.tool) ? 'characters' : 'unknown',
      fix: this.#fixOf(result, file),
      related: [...objects(result.locations).slice(1), ...objects(result.relatedLocations), ...flowOf(result)].map(
        this.#toPlace,
      ),
    };
  }

  #ruleOf(result: JsonObject): JsonObject {
    const reference = object(result.rule);
    const {index, guid, name} = object(reference.toolComponent);
    const isNamed = (other: JsonObject) =>
      guid === undefined ? name !== undefined && other.name === name : other.guid === guid;
    const {rules} = this.#extensions[Number(index)] ?? this.#extensions.find(isNamed) ?? this.#driver;
    const byGuid = reference.guid === undefined ? undefined : objects(rules).find(rule => rule.guid === reference.guid);
    return (
      at(rules, result.ruleIndex ?? reference.index) ?? byGuid ?? this.#ruleNamed(result.ruleId ?? reference.id) ?? {}
    );
  }

  #infoOf(rule: JsonObject): RuleInfo | undefined {
    if (rule.id === undefined) return undefined;
    if (!this.#ruleInfos.has(rule)) this.#ruleInfos.set(rule, ruleInfoOf(rule, this.#driver.name === 'lintpipe'));
    return this.#ruleInfos.get(rule);
  }

  /** An id such as `R2/sub` is below the rule `R2`. */
  #ruleNamed(id: unknown): JsonObject | undefined {
    const own = this.#rulesById.get(id);
    if (own ?? this.#rulesById.size === 0) return own;
    const steps = string(id)?.split('/', MAX_DEPTH) ?? [];
    const above = steps.map((_, index) => steps.slice(0, index + 1).join('/'));
    return this.#rulesById.get(above.findLast(other => this.#rulesById.has(other)));
  }

  /** A result that does not say which invocation found it takes the gravest level that any of them set. */
  #overriddenLevel(result: JsonObject, rule: JsonObject): string | undefined {
    const own = at(this.#run.invocations, object(result.provenance).invocationIndex);
    const id = rule.id ?? result.ruleId;
    const levels = (own ? [own] : objects(this.#run.invocations))
      .flatMap(({ruleConfigurationOverrides}) => objects(ruleConfigurationOverrides))
      .filter(
        ({descriptor}) => id !== undefined && (this.#ruleOf({rule: descriptor}).id ?? object(descriptor).id) === id,
      )
      .map(({configuration}) => object(configuration).level);
    return LEVELS.find(level => levels.includes(level));
  }

  readonly #toPlace = ({physicalLocation: place, message}: JsonObject): ParsedIssue => {
    const {artifactLocation, region} = object(place);
    const {startLine: line, startColumn: column, endLine, endColumn} = object(region);
    return {file: this.#fileOf(artifactLocation), line, column, endLine, endColumn, message: object(message).text};
  };

  #messageOf({text, markdown, id, arguments: values}: JsonObject, rule: JsonObject): string | undefined {
    const stored = object(rule.messageStrings)[String(id)] ?? object(this.#driver.globalMessageStrings)[String(id)];
    const template = string(text ?? object(stored).text ?? markdown ?? object(rule.shortDescription).text ?? id);
    if (!Array.isArray(values)) return template;
    return template?.replaceAll(/\{\{|\}\}|\{(\d{1,9})\}/g, (match, index?: string) =>
      index === undefined ? match.charAt(0) : (string(values[Number(index)]) ?? match),
    );
  }

  #fileOf(artifactLocation: unknown): string | undefined {
    const given = object(artifactLocation);
    let {uri: path, uriBaseId} =
      given.uri === undefined ? object(at(this.#run.artifacts, given.index)?.location) : given;
    for (
      let depth = 0;
      depth < MAX_DEPTH && typeof path === 'string' && !URI_SCHEME.test(path) && typeof uriBaseId === 'string';
      depth++
    ) {
      const base = object(object(this.#run.originalUriBaseIds)[uriBaseId]);
      path = (string(base.uri) ?? '').replace(/[^/]$/, '$&/') + path;
      uriBaseId = base.uriBaseId;
    }
    return typeof path === 'string' ? uriToPath(path) : undefined;
  }

  /** The first fix, if it changes the result's own file alone. */
  #fixOf(result: JsonObject, file: string | undefined): unknown {
    const {artifactChanges, properties} = object(at(result.fixes, 0));
    const changes = objects(artifactChanges);
    if (changes.length === 0 || changes.some(({artifactLocation}) => this.#fileOf(artifactLocation) !== file))
      return undefined;
    // SARIF has no word for safety, so only lintpipe's own log tells.
    const {unsafe = this.#driver.name === 'lintpipe' ? false : null} = object(properties);
    return {edits: changes.flatMap(({replacements}) => objects(replacements)).map(toEdit), unsafe};
  }
}

/** Whether a result loses no more than its tool and its rule's link and info if it is read without the rest of its run. */
export function standsAlone(result: JsonObject): boolean {
  const {uri, index} = object(physicalLocation(result).artifactLocation);
  const hasRule = result.ruleId !== undefined || (result.ruleIndex === undefined && result.rule === undefined);
  return (
    result.level !== undefined &&
    hasRule &&
    object(result.message).text !== undefined &&
    (uri !== undefined || index === undefined)
  );
}

function physicalLocation({locations}: JsonObject): JsonObject {
  return object(at(locations, 0)?.physicalLocation);
}

/** The steps by which a value reaches the place of the finding. */
function flowOf({codeFlows}: JsonObject): JsonObject[] {
  if (codeFlows === undefined) return [];
  const threads = objects(codeFlows).flatMap(({threadFlows}) => objects(threadFlows));
  return threads.flatMap(({locations}) => objects(locations)).map(({location}) => object(location));
}

function at(list: unknown, index: unknown): JsonObject | undefined {
  const item: unknown = Array.isArray(list) && typeof index === 'number' ? list[index] : undefined;
  return isObject(item) ? item : undefined;
}

function evidenceOf(contextRegion: unknown, line: unknown): string | undefined {
  const {startLine, snippet} = object(contextRegion);
  return string(object(snippet).text)?.split(/\r?\n/)[Number(line) - Number(startLine)];
}

function firstLine(snippet: unknown): string | undefined {
  return string(object(snippet).text)?.split(/\r?\n/, 1)[0];
}

function toEdit({deletedRegion, insertedContent}: JsonObject): unknown {
  const {
    charOffset,
    charLength = 0,
    startLine,
    startColumn = 1,
    endLine = startLine,
    endColumn,
  } = object(deletedRegion);
  const {text = ''} = object(insertedContent);
  if (typeof charOffset === 'number' && charOffset >= 0)
    return {range: [charOffset, charOffset + Number(charLength)], text};
  return {line: startLine, column: startColumn, endLine, endColumn, text};
}

function uriToPath(uri: string): string {
  if (URI_SCHEME.test(uri) && !/^file:/i.test(uri)) return uri;
  const path = uri.replace(/^file:(?:\/\/(?:localhost)?(?=\/|[a-z]:))?/i, '').replace(/^\/(?=[a-z](?::|%3A)\/)/i, '');
  try {
    return decodeURIComponent(path);
  } catch {
    // Some tools write a plain path, where `%` stands for itself.
    return path;
  }
}
