import type {Reporter} from '../src/model/reporter.js';
import {count} from '../src/text/words.js';
import {jshintRows, jshintWithAnalysis} from './shared/jshint-text.js';

export default {
  create(context) {
    if (context.options.showNonErrors) return jshintWithAnalysis(context, {whole: false});
    const rows = jshintRows(context);
    let last: {file: string | undefined} | undefined;
    return {
      *file(report) {
        if (last && last.file !== report.file) yield '\n';
        last = {file: report.file};
        yield* rows(report);
      },
      end: ({total}) => (total > 0 ? `\n${count(total, 'error')}\n` : ''),
    };
  },
} satisfies Reporter;
