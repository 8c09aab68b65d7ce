import type {Issue} from '../../model/issue.js';
import {stopsAfter} from '../../shapes/stops.js';
import {CSHARP_WARNINGS} from '../data/csharp-warnings.js';

/** A code such as CS0246 does not say whether the error is in a declaration, so every compile error counts. */
export const stopsEarly = stopsAfter(
  issue => issue.severity === 'error' && isCompileError(issue),
  'the compiler may not have checked the bodies of methods, as it skips them after an error in syntax or in a declaration.',
);

/** Visual Basic's errors have a range of their own. Only mcs says when an error is a warning that was raised. */
export function isCompileError({rule = '', message}: Issue): boolean {
  if (/^BC3\d{4}$/.test(rule)) return true;
  return (
    /^CS\d{4}$/.test(rule) && !CSHARP_WARNINGS.has(Number(rule.slice(2))) && !message.startsWith('Warning as Error')
  );
}
