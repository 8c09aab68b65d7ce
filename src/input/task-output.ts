import type {Format} from '../model/format.js';
import type {Severity} from '../model/issue.js';
import type {ParsedIssue, ParserOutput} from '../model/parser.js';
import {levelOf} from './prefix.js';
import type {Reading} from './reading.js';

/** Gives the issues of one task what only the log around them can tell. */
export function taskOutputs(reading: Reading, labels: readonly string[]): Reading['outputOf'] {
  const outputs = new Map<Format, ParserOutput>();
  const level = levelOf(labels.at(-1) ?? '');
  const create = (format: Format): ParserOutput => {
    const output = reading.outputOf(format);
    if (level === undefined && !format.recapped) return output;
    return {
      ...output,
      issue(given) {
        const issue = level === undefined ? given : withLevel(given, format, level);
        if (!format.recapped || !reading.log.recap.repeatsIssue(issue)) output.issue(issue);
      },
    };
  };
  return format => {
    let output = outputs.get(format);
    if (!output) outputs.set(format, output = create(format));
    return output;
  };
}

/** A build logs all that a linter prints at one level, so the level counts only for a row that could be anyone's. */
function withLevel(issue: ParsedIssue, format: Format, severity: Severity): ParsedIssue {
  const isBare = format.rank === 'last' && (issue.severity === undefined || (format.name === 'gnu' && issue.severity === 'error'));
  return isBare ? {...issue, severity} : issue;
}
