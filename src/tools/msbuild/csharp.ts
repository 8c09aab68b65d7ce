import type {EarlyStop} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import {failOnWarningInstead} from '../builds/words.js';
import {CSHARP_WARNINGS} from '../data/csharp-warnings.js';

const RAISED_BY_MCS = 'Warning as Error';

/**
 * A code such as CS0246 does not say whether the error is in a declaration, so every compile error counts. Microsoft's
 * compilers go on after a warning that was made an error, and mcs does not.
 */
export const stopsEarly: EarlyStop = {
  after: issue => issue.severity === 'error' && (isCompileError(issue) || issue.message.startsWith(RAISED_BY_MCS)),
  gap({args, stop}) {
    if (isCompileError(stop)) {
      return {
        problem:
          'the compiler may not have checked the bodies of methods, as it skips them after an error in syntax or in a declaration.',
        wayOut: 'Fix that error, and run it again.',
      };
    }
    const isStartedAlone = args?.some(word => word.endsWith('.cs')) === true;
    const build = isStartedAlone
      ? ['mcs', ...args.filter(word => !/^(?:--?|\/)warnaserror/.test(word))]
      : ['xbuild', '/p:TreatWarningsAsErrors=false'];
    return {
      problem: 'mcs may not have checked the bodies of methods, as it skips its later passes under -warnaserror.',
      wayOut: failOnWarningInstead('Keep warnings from failing the build', build),
    };
  },
};

/** Visual Basic's errors have a range of their own. Only mcs says when an error is a warning that was raised. */
export function isCompileError({rule = '', message}: Issue): boolean {
  if (/^BC3\d{4}$/.test(rule)) return true;
  return /^CS\d{4}$/.test(rule) && !CSHARP_WARNINGS.has(Number(rule.slice(2))) && !message.startsWith(RAISED_BY_MCS);
}
