// Rewrites the parts of a SARIF 1.0 log as SARIF 2.1.0 has them, so that one reader serves both. The C# and Visual
// Basic compilers write 1.0 by default.
import type {JsonObject} from '../model/parser.js';
import {isObject, object, objects} from '../shapes/json.js';

const NO_PROBLEM = new Set<unknown>(['pass', 'notApplicable']);

/** Since version 2, a tool has its name in its `driver`. */
export function isRunOfVersion1({tool}: JsonObject): boolean {
  return isObject(tool) && 'name' in tool && !('driver' in tool);
}

/** A run of either version, as one of version 2. */
export function upgradeRun(run: JsonObject): JsonObject {
  if (!isRunOfVersion1(run)) return run;
  const rules = Object.entries(object(run.rules)).map(([key, rule]) => upgradeRule(key, object(rule)));
  const invocation = {
    toolExecutionNotifications: objects(run.toolNotifications).map(upgradeNotification),
    toolConfigurationNotifications: objects(run.configurationNotifications).map(upgradeNotification),
  };
  const tool = {driver: {name: object(run.tool).name, rules}};
  // A run with `invocations` is taken to have said all about its levels, which here it does in its rules.
  const isStillOpen = !['rules', 'toolNotifications', 'configurationNotifications'].some(key => key in run);
  return isStillOpen ? {...run, tool} : {...run, tool, invocations: [...objects(run.invocations), invocation]};
}

/** A result of either version, as one of version 2. It may come before its run's tool, so its own members must tell. */
export function upgradeResult(result: JsonObject): JsonObject {
  const locations = objects(result.locations);
  const hasOldMessage = typeof result.message === 'string' || 'formattedRuleMessage' in result;
  if (!hasOldMessage && !locations.some(place => 'resultFile' in place || 'analysisTarget' in place)) return result;

  const {level, message, ruleKey, snippet} = result;
  const {formatId: id, arguments: values = []} = object(result.formattedRuleMessage);
  const states = Array.isArray(result.suppressionStates) ? result.suppressionStates : [];
  return {
    ...result,
    ...(NO_PROBLEM.has(level) && {kind: level, level: undefined}),
    ...(level === 'default' && {level: undefined}),
    ...(ruleKey !== undefined && {rule: {guid: ruleKey}}),
    ...(states.length > 0 && {suppressions: [{}]}),
    message: message === undefined ? {id, arguments: values} : toMessage(message),
    locations: locations.map(place => upgradeLocation(place, snippet)),
    relatedLocations: objects(result.relatedLocations).map(place => upgradeLocation(place)),
    codeFlows: objects(result.codeFlows).map(upgradeFlow),
    fixes: objects(result.fixes).map(fix => ({...fix, description: toMessage(fix.description)})),
  };
}

/** Rules that share an id have keys that differ. A `guid` does the same in version 2. */
function upgradeRule(key: string, rule: JsonObject): JsonObject {
  const formats = Object.entries(object(rule.messageFormats)).map(([id, text]) => [id, {text}] as const);
  return {
    id: rule.id ?? key,
    guid: key,
    name: rule.name,
    helpUri: rule.helpUri,
    shortDescription: {text: rule.shortDescription},
    fullDescription: {text: rule.fullDescription},
    defaultConfiguration: {level: rule.defaultLevel},
    messageStrings: Object.fromEntries(formats),
  };
}

function upgradeNotification({level, message, ruleId, physicalLocation}: JsonObject): JsonObject {
  return {
    level,
    message: toMessage(message),
    associatedRule: {id: ruleId},
    locations: physicalLocation === undefined ? [] : [upgradeLocation({physicalLocation})],
  };
}

function upgradeFlow(flow: JsonObject): JsonObject {
  if ('threadFlows' in flow) return flow;
  return {threadFlows: [{locations: objects(flow.locations).map(step => ({location: upgradeLocation(step)}))}]};
}

/** `resultFile` is where the finding is. `analysisTarget` is the file that was checked, which may have included it. */
function upgradeLocation(location: JsonObject, snippet?: unknown): JsonObject {
  const place = object(location.resultFile ?? location.analysisTarget ?? location.physicalLocation);
  const message = toMessage(location.message);
  const {uri, uriBaseId} = place;
  if (uri === undefined) return {...location, message};
  const region = {...object(place.region), snippet: {text: snippet}};
  return {...location, message, physicalLocation: {artifactLocation: {uri, uriBaseId}, region}};
}

function toMessage(message: unknown): unknown {
  return typeof message === 'string' ? {text: message} : message;
}
