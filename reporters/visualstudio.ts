import type {Reporter} from '../src/model/reporter.js';
import {count} from '../src/text/words.js';
import {plainRows} from './shared/pieces.js';

export default {
  create: () => ({
    file: plainRows((file, {line = 0, column, severity, message, rule}) => {
      const position = column === undefined ? line : `${line},${column}`;
      const label = rule === undefined ? severity : `${severity} ${rule}`;
      return `${file}(${position}): ${label} : ${message}`;
    }),
    end: ({total}) => (total > 0 ? `\n${count(total, 'problem')}\n` : 'no problems\n'),
  }),
} satisfies Reporter;
