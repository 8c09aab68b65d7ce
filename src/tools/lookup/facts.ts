import type {Issue} from '../../model/issue.js';
import type {IssuePattern, KnownTools, ReadSource, Tool} from '../../model/tool.js';

/** From here on, a status is the shell's: not executable, not found, or ended by a signal. */
const FIRST_SHELL_STATUS = 126;

/** How a syntax error reads, whoever reports it. */
const SYNTAX_ERRORS: readonly IssuePattern[] = [
  {message: /^(?:Pars(?:e|ing) error|(?:Syntax|Indentation)Error)\b/i},
  {rule: /^(?:parse|syntax|syntax-error|invalid-syntax|parse-error)$/},
  // In these languages, an error with no rule is a failed compile.
  {rule: /^$/, file: /\.(?:[ch](?:c|h|pp|xx)?|mm?|rs|go|java|kt|swift|cs)$/},
  {rule: /^$/, message: /^(?!.* available in ES).*\b(?:syntax|pars(?:e|ing))\b/is},
  {rule: /^$/, message: /^(?:Unclosed|Unmatched|Unterminated|Unbegun|Too many errors|Stopping)/i},
  {rule: /^$/, message: /^Unexpected (?:token|end|early|character)|^Invalid (?:character|regular)/i},
  {rule: /^$/, message: /^Expected (?:an identifier|an operator|a semicolon|.+ but found\b(?! \d))/i},
  {rule: /^$/, message: /^(?:Expected|Missing) \S+ to match/i},
];

/** Whether the linter could not read the file. An issue that names no known tool may be that of any. */
export function isSyntaxError(issue: Issue, tools: KnownTools, readSource?: ReadSource): boolean {
  if (issue.severity !== 'error') return false;
  const tool = tools.named(issue.tool);
  if (tool?.syntaxErrors?.length === 0) return false;
  if (fitsAny(issue, SYNTAX_ERRORS)) return true;
  return (tool ? [tool] : tools.all()).some(({syntaxErrors}) => fitsAny(issue, syntaxErrors, readSource));
}

/** Whether a compiler has refused the code. Compilers share formats, so an issue that names no tool may be that of any. */
export function isCompileError(issue: Issue, tools: KnownTools): boolean {
  if (issue.severity !== 'error') return false;
  const tool = tools.named(issue.tool);
  return (tool ? [tool] : tools.all()).some(({compileErrors}) => fitsAny(issue, compileErrors));
}

/** Whether a finding only says that its tool has failed on warnings. */
export function isLimitError(issue: Issue, tool: Tool | undefined): boolean {
  return fitsAny(issue, tool?.limitErrors);
}

/** Whether a finding says that its tool did not check one file, or did not do its job at all. */
export function unfinishedBy(
  issue: Issue,
  tool: Tool | undefined,
  readSource?: ReadSource,
): 'file' | 'run' | undefined {
  if (fitsAny(issue, tool?.stopped, readSource)) return 'run';
  return fitsAny(issue, tool?.skippedFile) ? 'file' : undefined;
}

export function meansFindings(status: number, tool: Tool | undefined): boolean {
  if (!tool) return status > 0 && status < FIRST_SHELL_STATUS;
  const {findingsExit = tool.runner ? [] : [1]} = tool;
  return typeof findingsExit === 'function' ? findingsExit(status) : findingsExit.includes(status);
}

// A plain loop, since this runs several times for every issue.
function fitsAny(issue: Issue, patterns: readonly IssuePattern[] | undefined, readSource?: ReadSource): boolean {
  if (patterns) for (const pattern of patterns) if (fits(issue, pattern, readSource)) return true;
  return false;
}

function fits(issue: Issue, pattern: IssuePattern, readSource: ReadSource | undefined): boolean {
  if (typeof pattern === 'function') return pattern(issue, readSource);
  return (
    pattern.rule?.test(issue.rule ?? '') !== false &&
    pattern.file?.test(issue.file ?? '') !== false &&
    pattern.message?.test(issue.message) !== false
  );
}
