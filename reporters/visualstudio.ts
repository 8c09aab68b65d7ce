import type {Reporter} from '../src/model/reporter.js';
import {count} from '../src/text/words.js';
import {plainRows} from './shared/pieces.js';

export default {
  create: () => ({
    file: plainRows(
      (file, {line = 0, column, severity, message, rule}) =>
        `${file}(${line}${column === undefined ? '' : `,${column}`}): ${severity}${rule === undefined ? '' : ` ${rule}`} : ${message}`,
    ),
    end: ({total}) => (total > 0 ? `\n${count(total, 'problem')}\n` : 'no problems\n'),
  }),
} satisfies Reporter;
