import type {Issue} from '../model/issue.js';
import type {Tool} from '../model/tool.js';
import {CSHARP_WARNINGS} from './data/csharp-warnings.js';
import {BUILD_STOPPED, buildRows, SYNTAX_ERRORS} from './msbuild.js';

export default {
  name: 'mcs',
  commands: ['mcs', 'csc'],
  fileType: '.cs',
  recorded: '6.8.0',
  formats: [buildRows],
  lines: () => ({
    summary: [/Compilation (?:failed: (?<errors>\d+) error\(s\),|succeeded -) (?<warnings>\d+) warning/],
  }),
  stopped: BUILD_STOPPED,
  syntaxErrors: SYNTAX_ERRORS,
  compileErrors: [isCompileError],
  compiler: true,
} satisfies Tool;

/** Visual Basic's errors have a range of their own. Only mcs says when an error is a warning that was raised. */
function isCompileError({rule = '', message}: Issue): boolean {
  if (/^BC3\d{4}$/.test(rule)) return true;
  return (
    /^CS\d{4}$/.test(rule) && !CSHARP_WARNINGS.has(Number(rule.slice(2))) && !message.startsWith('Warning as Error')
  );
}
