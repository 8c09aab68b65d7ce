import {LintpipeError} from '../model/errors.js';
import type {Run} from './run.js';

/** Throws the reason for exit 2. A report that fails on its findings anyway gets the objections back, as notices. */
export function judgeRuns(runs: readonly Run[], wouldPass: boolean, notice: (message: string) => void): string[] {
  const objections = runs.flatMap(run => {
    const {
      objection,
      info: {label},
    } = run;
    if (!objection) return [];
    const message = label === undefined ? objection.reason : `${label}: ${objection.reason}`;
    return {run, label, message, fatal: objection.fatal || wouldPass};
  });
  const [first, ...rest] = objections.filter(({fatal}) => fatal);
  if (!first) return objections.map(({message}) => message);

  const others = rest.filter(({label}) => label !== undefined);
  for (const {run} of [first, ...others]) run.explainFailure();
  for (const {message} of others) notice(message);
  const more = others.length > 0 ? ` Also failed: ${others.map(({label}) => label).join(', ')}.` : '';
  throw new LintpipeError('input', first.message + more, {cause: first.run.failure});
}
