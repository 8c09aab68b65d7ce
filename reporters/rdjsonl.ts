import type {Reporter} from '../src/model/reporter.js';
import {toStrictJson} from './shared/json-list.js';
import {diagnostics} from './shared/rdformat.js';

// reviewdog fails on a blank line, so a clean run writes nothing at all.
export default {
  usesSource: true,
  lineEnds: 'lf',
  create(context) {
    const convert = diagnostics(context, 'rdjsonl');
    return {
      *file(report) {
        for (const diagnostic of convert(report)) yield `${toStrictJson(diagnostic)}\n`;
      },
    };
  },
} satisfies Reporter;
