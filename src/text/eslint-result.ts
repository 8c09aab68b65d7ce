import type {Issue, OffsetEdit} from '../model/issue.js';
import type {FileReport} from '../model/reporter.js';
import {NO_FILE} from './plain.js';

export interface EslintMessage {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  line: number | undefined;
  column: number | undefined;
  endLine: number | undefined;
  endColumn: number | undefined;
  fatal: true | undefined;
  fix: OffsetEdit | undefined;
}

export class EslintCounts {
  errorCount = 0;
  fatalErrorCount = 0;
  warningCount = 0;
  fixableErrorCount = 0;
  fixableWarningCount = 0;

  add({severity, fatal, fix}: EslintMessage): void {
    if (severity === 2) this.errorCount++;
    else this.warningCount++;
    if (fatal) this.fatalErrorCount++;
    if (fix) this[severity === 2 ? 'fixableErrorCount' : 'fixableWarningCount']++;
  }
}

export interface EslintResult extends Omit<EslintCounts, 'add'> {
  filePath: string;
  messages: EslintMessage[];
  suppressedMessages: never[];
}

export function toEslintResult({file = NO_FILE, issues}: FileReport): EslintResult {
  const messages = issues.map(toMessage);
  const counts = new EslintCounts();
  for (const message of messages) counts.add(message);
  return Object.assign({filePath: file, messages, suppressedMessages: []}, counts);
}

// ESLint has no info level, and its fix is always one range of offsets, which is safe to apply.
export function toMessage({
  rule,
  severity,
  message,
  line,
  column,
  endLine,
  endColumn,
  fix,
  columns,
}: Issue): EslintMessage {
  return {
    ruleId: rule ?? null,
    severity: severity === 'error' ? 2 : 1,
    message,
    line,
    column,
    endLine,
    endColumn,
    fatal: (rule === undefined && severity === 'error' && message.startsWith('Parsing error')) || undefined,
    fix: fix && 'range' in fix && !fix.unsafe && columns === undefined ? {range: fix.range, text: fix.text} : undefined,
  };
}
