import {MAX_HELD} from '../model/limits.js';
import type {JsonObject, JsonParser, ParserOutput} from '../model/parser.js';
import {isObject, object, objects, string} from '../shapes/json.js';
import {SarifRun, standsAlone} from './sarif-run.js';
import {isRunOfVersion1, upgradeResult, upgradeRun} from './sarif-v1.js';

const LATE_OVERRIDES = `its SARIF run sets levels after more than ${MAX_HELD} results. Put "invocations" and "rules" first`;

/**
 * SARIF 2.1.0 and 1.0. A result waits for the end of its run only if something that it refers to comes later, and past
 * MAX_HELD only if its level, file or message is among those things.
 */
export default {
  kind: 'json',
  lists: ['runs', 'runs.results'],
  create(output) {
    let waiting: JsonObject[] = [];
    let head: {members: JsonObject; run: SarifRun; count: number; assumedLevel: boolean} | undefined;
    const release = (run: SarifRun) => {
      for (const result of waiting) emit(run, result, output);
      waiting = [];
    };

    return {
      record(value, path, parent) {
        if (path === 'runs.results') {
          if (head?.members !== parent)
            head = {members: parent, run: new SarifRun(upgradeRun(parent)), count: 0, assumedLevel: false};
          const {run} = head;
          const count = ++head.count;
          waiting.push(upgradeResult(value));
          const isWorthTrying = waiting.length === 1 || count === MAX_HELD;
          if (isWorthTrying && waiting.every(result => isReady(run, result, count))) {
            head.assumedLevel ||= waiting.some(result => run.mayOverride(result));
            release(run);
          }
          return true;
        }
        if (path === 'runs' && (isObject(value.tool) || Array.isArray(value.results))) {
          const upgraded = upgradeRun(value);
          const run = new SarifRun(upgraded);
          release(run);
          if (head?.assumedLevel && (run.hasOverrides || isRunOfVersion1(value))) output.incomplete(LATE_OVERRIDES);
          head = undefined;
          readInvocations(run, upgraded, output);
          for (const file of run.targets) output.linted(file);
          if (!Array.isArray(value.results)) output.incomplete('its SARIF run has no list of results');
          return true;
        }
        if (
          path !== '' ||
          !('runs' in value) ||
          !/^(?:2\.|1\.0\.0)|sarif/i.test(String(value.version ?? value.$schema))
        )
          return false;
        if (!Array.isArray(value.runs)) output.incomplete('its SARIF log has no list of runs');
        return true;
      },
      end() {
        if (head) release(head.run);
      },
    };
  },
} satisfies JsonParser;

function isReady(run: SarifRun, result: JsonObject, count: number): boolean {
  if (count >= MAX_HELD) return run.canRead(result) || standsAlone(result);
  return run.canRead(result) && !run.mayOverride(result) && !run.mayCountOtherwise;
}

function emit(run: SarifRun, result: JsonObject, output: ParserOutput): void {
  const isSuppressed = objects(result.suppressions).some(({status}) => status === undefined || status === 'accepted');
  const isProblem =
    result.kind === undefined || result.kind === 'fail' || (result.level !== undefined && result.level !== 'none');
  if (isProblem && !isSuppressed && result.baselineState !== 'absent')
    output.issue({...run.toIssue(result), origin: result});
}

/**
 * A notification of an error is a fault of the tool, in one file if it names one. But some formatters put syntax errors
 * among those about the configuration, and call the run unsuccessful for them.
 */
function readInvocations(run: SarifRun, {invocations}: JsonObject, output: ParserOutput): void {
  for (const invocation of objects(invocations)) {
    const hasFailed = invocation.executionSuccessful === false;
    const ofExecution = objects(invocation.toolExecutionNotifications);
    const notifications = [...objects(invocation.toolConfigurationNotifications), ...ofExecution];
    for (const notification of notifications) {
      const {level = 'warning', locations, associatedRule} = notification;
      const isPlaced = objects(locations).length > 0;
      // A warning about no place is no finding, but its tool may know it for a sign of work left undone.
      if (level === 'warning' && !isPlaced) output.progress(firstLineOf(notification));
      if (level !== 'error' && !(level === 'warning' && isPlaced)) continue;
      const issue = run.toIssue({...notification, ruleId: object(associatedRule).id});
      const isSyntaxError = issue.line !== undefined && !(hasFailed && ofExecution.includes(notification));
      const scope = isPlaced && !hasFailed ? 'file' : 'run';
      const isFault = level === 'error' && !isSyntaxError;
      output.issue(isFault ? {...issue, unfinished: scope} : issue);
    }
    if (hasFailed && !notifications.some(({level}) => level === 'error'))
      output.incomplete('executionSuccessful is false');
  }
}

function firstLineOf({message}: JsonObject): string {
  return string(object(message).text)?.split('\n', 1)[0] ?? '';
}
