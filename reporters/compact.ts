import type {Reporter} from '../src/model/reporter.js';
import {count} from '../src/text/words.js';
import {plainRows} from './shared/pieces.js';

const LABELS = {error: 'Error', warning: 'Warning', info: 'Info'};

export default {
  create: () => ({
    file: plainRows((file, {line = 0, column = 0, severity, message, rule}) => {
      const suffix = rule === undefined ? '' : ` (${rule})`;
      return `${file}: line ${line}, col ${column}, ${LABELS[severity]} - ${message}${suffix}`;
    }),
    end: ({total}) => (total > 0 ? `\n${count(total, 'problem')}\n` : ''),
  }),
} satisfies Reporter;
