import type {Reporter} from '../src/model/reporter.js';
import {jsonItems} from './shared/json-list.js';
import {diagnostics} from './shared/rdformat.js';

export default {
  document: true,
  usesSource: true,
  lineEnds: 'lf',
  create(context) {
    const convert = diagnostics(context, 'rdjson');
    const items = jsonItems();
    return {
      start: () => '{"diagnostics":[',
      *file(report) {
        for (const diagnostic of convert(report)) yield items([diagnostic]);
      },
      end: () => '\n]}\n',
    };
  },
} satisfies Reporter;
