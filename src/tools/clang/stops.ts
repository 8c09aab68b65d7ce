// Once clang has an error, it skips the warnings that it saves for the end of a file. An error from -Werror counts too.
import type {EarlyStop} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import {failOnWarningInstead} from '../builds/words.js';

const ERROR_COUNT = /^(?:\d+ warnings? and )?\d+ errors? generated\.$/;

/**
 * gcc has the same rows, and goes on. So where the command does not name clang, as in a pipe or where `cc` is clang,
 * only its count of errors tells the two apart.
 */
export function stopsUnderWerror(program: 'clang' | 'cc', isCompileError: (issue: Issue) => boolean): EarlyStop {
  return {
    after: issue => issue.severity === 'error' && issue.rule?.startsWith('-W') === true && !isCompileError(issue),
    gap({args, lines, stop}) {
      if (program !== 'clang' && !lines.some(line => ERROR_COUNT.test(line))) return undefined;
      const driver = /\.[chm]$/.test(stop.file ?? '') ? program : {clang: 'clang++', cc: 'c++'}[program];
      const others = args?.filter(word => !/^-Werror(?:=|$)/.test(word));
      return {
        problem:
          'clang may not have looked for unused functions and constants, as it skips that after an error from -Werror.',
        wayOut: failOnWarningInstead('Leave out -Werror', others ? [driver, ...others] : ['make']),
      };
    },
  };
}
