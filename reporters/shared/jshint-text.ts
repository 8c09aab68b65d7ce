import type {Issue} from '../../src/model/issue.js';
import type {ReporterContext, ReporterHooks} from '../../src/model/reporter.js';
import {count} from '../../src/text/words.js';
import {analysisBlocks} from './analysis.js';
import {plainRows} from './pieces.js';

export function jshintRows({options}: ReporterContext): ReturnType<typeof plainRows> {
  const code = ({rule}: Issue) => (options.verbose && rule !== undefined ? ` (${rule})` : '');
  return plainRows(
    (file, issue) => `${file}: line ${issue.line ?? 0}, col ${issue.column ?? 0}, ${issue.message}${code(issue)}`,
  );
}

/** The layout of `jshint --show-non-errors`, which has no blank line between files. */
export function jshintWithAnalysis(context: ReporterContext, detail: {whole: boolean}): ReporterHooks {
  return {
    file: jshintRows(context),
    end({total}) {
      const text =
        (total > 0 ? `\n${count(total, 'error')}` : '') +
        analysisBlocks(context.analysis, detail)
          .map(block => `\n\n${block}`)
          .join('');
      return text === '' ? '' : `${text}\n\n`;
    },
  };
}
