import type {BuiltInReporter} from '../src/model/reporter.js';
import {NO_FILE, plain} from '../src/text/plain.js';
import {formatStatus} from '../src/text/status.js';
import {count} from '../src/text/words.js';
import {inPieces} from './shared/pieces.js';
import {omissions} from './shared/verdict.js';

export default {
  obeysMaxIssues: true,
  create({style, color, options}) {
    const labels = {error: style.red('error'), warning: style.yellow('warning'), info: style.blue('info')};
    return {
      file({file = NO_FILE, issues}) {
        return inPieces(
          `${style.underline(plain(file))}\n`,
          issues,
          ({line = 0, column = 0, severity, message, rule}) => {
            const suffix = options.verbose && rule !== undefined ? `  ${style.dim(plain(rule))}` : '';
            return `  ${style.dim(`${line}:${column}`)}  ${labels[severity]}  ${plain(message)}${suffix}\n`;
          },
          '\n',
        );
      },
      end(summary, details) {
        const hidden = omissions(summary, details)
          .map(note => `${style.dim(note)}\n`)
          .join('');
        if (summary.total === 0 && summary.passed)
          return `${style.green('All files passed - no issues found')}\n${hidden}`;
        const verdict = formatStatus(
          [{label: 'result', parts: ['Quality check', summary.passed ? 'passed' : 'failed'], highlightIndex: 1}],
          {color},
        );
        return `${count(summary.total, 'issue')} found\n${hidden}${verdict}\n`;
      },
    };
  },
} satisfies BuiltInReporter;
