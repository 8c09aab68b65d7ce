import type {Evidence} from '../../model/evidence.js';

/** Each hook or task that has failed has findings of its own that explain it. */
export function tasksHaveFindings({first}: Evidence): string | undefined {
  return first.failedTask;
}
