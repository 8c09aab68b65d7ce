import type {Reporter} from '../src/model/reporter.js';
import {plainRows} from '../src/text/fields.js';
import {count} from '../src/text/words.js';

export default {
  create: () => ({
    file: plainRows((file, {line = 0, column, severity, message, rule}) =>
      `${file}(${line}${column === undefined ? '' : `,${column}`}): ${severity}${rule === undefined ? '' : ` ${rule}`} : ${message}`),
    end: ({total}) => total > 0 ? `\n${count(total, 'problem')}\n` : 'no problems\n',
  }),
} satisfies Reporter;
