import {mayMeetBaseline} from '../../config/check-filters.js';
import type {Format} from '../../model/format.js';
import type {IssueDraft, Severity} from '../../model/issue.js';
import type {ParsedIssue, ParserOutput} from '../../model/parser.js';
import {levelOf} from './prefix.js';
import type {Reading} from '../reading.js';
import type {TaskFolder} from './task-folder.js';
import type {TaskSection} from './task-section.js';

/** Gives the issues of one task what only the log around them can tell: a level, a folder, and whether they are a recap. */
export function taskOutputs(
  reading: Reading,
  labels: readonly string[],
  folder: TaskFolder,
  section: TaskSection,
): Reading['outputOf'] {
  const outputs = new Map<Format, ParserOutput>();
  const level = levelOf(labels.at(-1) ?? '');
  const listsFiles = mayMeetBaseline(reading.settings) || reading.settings.staged;
  const create = (format: Format): ParserOutput => {
    const output = reading.outputOf(format);
    return {
      ...output,
      issue(given) {
        const issue = level === undefined ? given : withLevel(given, format, level);
        section.credit(issue.severity);
        if (!format.recapped || !reading.log.recap.repeatsIssue(issue)) output.issue(place(issue, folder));
      },
      analysis: data => output.analysis({...data, file: folder.place(data.file).file}),
      linted(given) {
        if (!listsFiles) return;
        const {file, unplaced} = folder.place(given);
        if (!unplaced) output.linted(file);
      },
    };
  };
  let last: {format: Format; output: ParserOutput} | undefined;
  return format => {
    if (last?.format !== format) {
      last = {format, output: outputs.get(format) ?? create(format)};
      outputs.set(format, last.output);
    }
    return last.output;
  };
}

/** A build logs all that a linter prints at one level, so the level counts only for a row that could be anyone's. */
function withLevel(issue: ParsedIssue, format: Format, severity: Severity): ParsedIssue {
  const isBare = issue.severity === undefined || (format.name === 'gnu' && issue.severity === 'error');
  return format.rank === 'last' && isBare ? {...issue, severity} : issue;
}

function place(issue: ParsedIssue, folder: TaskFolder): ParsedIssue {
  const {file, related} = issue;
  if (typeof file !== 'string' || file === '') return issue;
  const placed = folder.place(file);
  if (placed.file === file) return placed.unplaced ? {...issue, unplaced: true} : issue;
  const move = (other: IssueDraft | null) =>
    typeof other?.file === 'string' ? {...other, file: folder.place(other.file).file} : other;
  const uncorrectedFile = uncorrectedAfterMove(issue, file, placed.file);
  const moved = {file: placed.file, uncorrectedFile, related: Array.isArray(related) ? related.map(move) : related};
  return {...issue, ...moved, printed: issue};
}

/** The path under which an older baseline may have the issue. Earlier releases moved no path to a folder further up. */
function uncorrectedAfterMove({uncorrectedFile}: ParsedIssue, printed: string, moved: string): string | undefined {
  const folder = moved.endsWith(printed) ? moved.slice(0, -printed.length) : undefined;
  const hasMovedUp = folder === undefined || /^(?:\.\.\/)+$/.test(folder);
  return hasMovedUp ? (uncorrectedFile ?? printed) : uncorrectedFile && folder + uncorrectedFile;
}
