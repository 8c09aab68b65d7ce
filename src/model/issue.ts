import {type RuleInfo, toRuleInfo} from './rule-info.js';

export type Severity = 'error' | 'warning' | 'info';

/** Replaces UTF-16 offsets `[start, end)` of the file, counted without a byte-order mark, as ESLint does. */
export interface OffsetEdit {
  readonly range: readonly [number, number];
  readonly text: string;
}

/** Replaces the text between two positions, which are counted like an issue's. */
export interface PositionEdit {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly text: string;
}

export type Edit = OffsetEdit | PositionEdit;

/** One edit by offsets, or several edits that apply together. */
export type Fix = (OffsetEdit | {readonly edits: readonly Edit[]}) & {
  /** The tool itself would not apply it by default. Null if its format cannot tell. */
  readonly unsafe?: boolean | null;
};

/**
 * What columns and offsets count. `display` is a terminal's cells. `characters` is either UTF-16 units or code points,
 * and `unknown` anything.
 */
export type Columns = 'utf-16' | 'code-points' | 'bytes' | 'display' | 'characters' | 'unknown';

/** Another place of a finding, counted like an issue's. With no `file`, it is in the issue's own. */
export interface RelatedPlace {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly message?: string;
}

/**
 * Lines and columns start at 1, columns count UTF-16 units, and the end is exclusive:
 * in `let ab`, the name is at column 5, endColumn 7.
 */
export interface Issue {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly severity: Severity;
  readonly message: string;
  readonly rule?: string;
  readonly tool?: string;
  readonly url?: string;
  readonly evidence?: string;
  readonly fix?: Fix;
  /** The tool's advice and notes. */
  readonly help?: string;
  readonly related?: readonly RelatedPlace[];
  readonly ruleInfo?: RuleInfo;
  /**
   * Only beside a fix that could not be converted to UTF-16 units, as when its source is not at hand: what it counts.
   */
  readonly columns?: Columns;
}

export function editsOf(fix: Fix): readonly Edit[] {
  return 'edits' in fix ? fix.edits : [fix];
}

/** An issue as a parser found it. Values may be missing or of the wrong type: `toIssue` sorts that out. */
export type IssueDraft = {readonly [Field in keyof Issue]?: unknown};

/** What a report says where its format needs a file or a rule and the issue has none. They read back as absent. */
export const NO_FILE = '(no file)';
export const NO_RULE = '(no rule)';

const SEVERITIES = new Map<unknown, Severity>([
  ...['error', 'e', 2, '2'].map(word => [word, 'error'] as const),
  ...['warning', 'warn', 'w', 1, '1'].map(word => [word, 'warning'] as const),
  ...['info', 'information', 'i', 'note', 'notice', 'hint', 'advice', 'style', 'remark', 'suggestion', 'message'].map(
    word => [word, 'info'] as const,
  ),
]);

/** An unknown severity is an error, so that it cannot pass unseen. */
export function toSeverity(value: unknown): Severity {
  // The literal, which is quicker to compare than a parser's copy of it.
  if (value === 'error') return 'error';
  return (
    SEVERITIES.get(value) ?? (typeof value === 'string' ? SEVERITIES.get(value.toLowerCase()) : undefined) ?? 'error'
  );
}

export function toPosition(value: unknown): number | undefined {
  const number = typeof value === 'string' ? Number(value) : value;
  return typeof number === 'number' && number >= 1 && Number.isSafeInteger(number) ? number : undefined;
}

// Field by field, because this runs once an issue and a loop over names is several times slower.
export function toIssue(draft: IssueDraft, defaultTool?: string): Issue {
  const file = isText(draft.file) && draft.file !== NO_FILE ? draft.file : undefined;
  const line = toPosition(draft.line);
  const column = line && toPosition(draft.column);
  const severity = toSeverity(draft.severity);
  const message = typeof draft.message === 'string' ? draft.message : describe(draft.message);
  const rule = toRule(draft.rule);
  const tool = isText(draft.tool) ? draft.tool : defaultTool;
  const extra =
    draft.endLine ?? draft.endColumn ?? draft.url ?? draft.evidence ?? draft.fix ?? draft.help ?? draft.related;
  const isBare = extra === undefined && draft.ruleInfo === undefined;
  // The most common shape is made in one step.
  if (isBare && file && line && column && rule && tool) return {file, line, column, severity, message, rule, tool};

  const issue: {-readonly [Field in keyof Issue]?: Issue[Field]} = {};
  if (file) issue.file = file;
  if (line) issue.line = line;
  if (column) issue.column = column;
  const endLine = line && toPosition(draft.endLine);
  if (endLine) issue.endLine = endLine;
  const endColumn = line && toPosition(draft.endColumn);
  if (endColumn) issue.endColumn = endColumn;
  issue.severity = severity;
  issue.message = message;
  if (rule) issue.rule = rule;
  if (tool) issue.tool = tool;
  if (isText(draft.url)) issue.url = draft.url;
  if (isText(draft.evidence)) issue.evidence = draft.evidence;
  const fix = draft.fix === undefined ? undefined : toFix(draft.fix);
  if (fix) issue.fix = fix;
  if (isText(draft.help)) issue.help = draft.help;
  const related =
    Array.isArray(draft.related) && draft.related.length > 0 ? draft.related.flatMap(toRelated) : undefined;
  if (related?.length) issue.related = related;
  const ruleInfo = toRuleInfo(draft.ruleInfo);
  if (ruleInfo) issue.ruleInfo = ruleInfo;
  return issue as Issue;
}

function toRelated(value: unknown): RelatedPlace[] {
  const {file, line, column, endLine, endColumn, message} = (value ?? {}) as IssueDraft;
  const place = toIssue({file, line, column, endLine, endColumn, message});
  const fields = Object.entries(place).filter(([name, field]) => name !== 'severity' && field !== '');
  return fields.length === 0 ? [] : [Object.fromEntries(fields)];
}

function toRule(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return isText(value) && value !== 'null' && value !== 'undefined' && value !== NO_RULE ? value : undefined;
}

function describe(message: unknown): string {
  return message === undefined || message === null ? '' : JSON.stringify(message);
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function toFix(value: unknown): Fix | undefined {
  const {edits: given, unsafe} = (value ?? {}) as {edits?: unknown; unsafe?: unknown};
  const single = Array.isArray(given) ? undefined : toEdit(value);
  if (single && 'range' in single && unsafe === undefined) return single;
  const edits = Array.isArray(given) ? given.map(toEdit) : [single];
  if (!edits.every(edit => edit !== undefined)) return undefined;
  const [first] = edits;
  const fix = first && (edits.length === 1 && 'range' in first ? first : {edits});
  return fix && (unsafe === true || unsafe === null) ? {...fix, unsafe} : fix;
}

function toEdit(value: unknown): Edit | undefined {
  const edit = (value ?? {}) as Record<string, unknown>;
  const {range, text} = edit;
  if (typeof text !== 'string') return undefined;
  if (Array.isArray(range)) {
    const [start, end] = range as [number, number];
    return Number.isInteger(start) && Number.isInteger(end) && start <= end ? {range: [start, end], text} : undefined;
  }
  const [line, column, endLine, endColumn] = [edit.line, edit.column, edit.endLine, edit.endColumn].map(toPosition);
  return line && column && endLine && endColumn ? {line, column, endLine, endColumn, text} : undefined;
}
