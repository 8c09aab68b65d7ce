import type {Summary} from '../../src/model/summary.js';

/**
 * The verdict as SARIF's `invocation`. Findings do not make an execution unsuccessful, but missing ones do. A run that
 * has passed with a notice stays successful, since a consumer may refuse the report of one that is not.
 */
export function invocation({passed, reasons, incomplete}: Summary): object {
  // `warning` is SARIF's level for an analysis that may be incomplete while its results are valid.
  const notifications = incomplete.map(text => ({level: 'warning', message: {text}}));
  return {
    executionSuccessful: passed || incomplete.length === 0,
    exitCode: passed ? 0 : 1,
    exitCodeDescription: passed ? undefined : reasons.join(' '),
    toolExecutionNotifications: notifications.length > 0 ? notifications : undefined,
  };
}
