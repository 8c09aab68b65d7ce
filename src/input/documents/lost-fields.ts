// A reader may take a record that only looks like its own, or that a new version of its tool spells otherwise. The
// issue then lacks a file or a line, and a diff or a baseline would hide it wrongly. So each such issue is compared
// with its record.
import {NO_FILE, toPosition} from '../../model/issue.js';
import type {JsonObject, ParsedIssue, ParserOutput} from '../../model/parser.js';
import {excerpt} from '../../model/strings.js';
import {hasFileName} from '../../parsers/levels.js';
import {isObject} from '../../shapes/json.js';
import type {Reading} from '../reading.js';

const MAX_DEPTH = 7;
/** Members that tell of something other than the finding itself: further places, a fix, a rule's description. */
const ABOUT_OTHERS =
  /related|secondary|other|fix|suggest|edit|replace|children|note|context|flow|trace|stack|advice|expansion|propert|meta|fingerprint|suppress|^rule$/i;
/** Names in which `line` or `file` means no place. */
const NO_PLACE = /count|total|length|size|offset|max|limit|(?:base|in|pipe|dead|guide)line|profile|help|doc|schema/i;
const PLACE_AS_TEXT = /^(?:pos|loc)/i;

interface Field {
  readonly name: string;
  readonly isLacking: (issue: ParsedIssue) => boolean;
  readonly isIn: (key: string, value: unknown) => boolean;
}

const FIELDS: readonly Field[] = [
  {
    name: 'file',
    isLacking: ({file}) => typeof file !== 'string' || file === '',
    isIn: (key, value) => (/file|path|ur[il]|source/i.test(key) && holds(value, isPath)) || isPlaceAsText(key, value),
  },
  {
    name: 'line',
    // With line 0, the tool itself says that the finding is about the whole file.
    isLacking: ({line}) => toPosition(line) === undefined && !saysNone(line),
    isIn: (key, value) =>
      (/line|lnum|^row/i.test(key) && holds(value, isPosition)) || isColumn(key, value) || isPlaceAsText(key, value),
  },
  {
    name: 'column',
    // A reader that sets no column at all has left out one that its tool gets wrong.
    isLacking: issue =>
      'column' in issue && toPosition(issue.column) === undefined && ![issue.line, issue.column].some(saysNone),
    isIn: isColumn,
  },
  {
    name: 'message',
    isLacking: ({message}) => message === undefined || message === null,
    isIn: (key, value) => /message|^msg|^reason|^description|^text/i.test(key) && holds(value, isWords),
  },
];

/** An output that refuses the run if an issue lacks what its record has. The issue itself is still shown. */
export function checkedOutput(output: ParserOutput, format: string, log: Reading['log']): ParserOutput {
  return {
    ...output,
    issue(issue) {
      const loss = lossOf(issue);
      if (loss !== undefined) log.quote('misread', `a record that looks like ${format}, but ${loss}`, Infinity);
      output.issue(issue);
    },
  };
}

/** It names the member and does not quote the record, which may hold a secret that a scanner has found. */
function lossOf(issue: ParsedIssue): string | undefined {
  if (!issue.origin) return undefined;
  for (const field of FIELDS) {
    const member = field.isLacking(issue) ? memberWith(field, issue.origin, 0) : undefined;
    if (member !== undefined) return `whose ${field.name} lintpipe cannot read from "${excerpt(member)}"`;
  }
  return undefined;
}

/** The dotted path of a member that holds the field. */
function memberWith(field: Field, record: JsonObject, depth: number): string | undefined {
  for (const [key, value] of Object.entries(record)) {
    if (ABOUT_OTHERS.test(key)) continue;
    if (!NO_PLACE.test(key) && field.isIn(key, value)) return key;
    const inner = firstOf(value);
    const member = depth < MAX_DEPTH && isObject(inner) ? memberWith(field, inner, depth + 1) : undefined;
    if (member !== undefined) return `${key}.${member}`;
  }
  return undefined;
}

/** Whether the value passes the test, or a member of it does, as in `"lines": {"begin": 3}`. */
function holds(value: unknown, test: (part: unknown) => boolean, depth = 0): boolean {
  const first = firstOf(value);
  return isObject(first) && depth < 2 ? Object.values(first).some(part => holds(part, test, depth + 1)) : test(first);
}

/** Of several places, the first is the finding's own. */
function firstOf(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : value;
}

function isPath(value: unknown): boolean {
  if (typeof value !== 'string' || value === NO_FILE || value.includes('\n') || /^https?:/.test(value)) return false;
  return hasFileName(value.replace(/^file:\/+/, ''));
}

function isPosition(value: unknown): boolean {
  return typeof value === 'string'
    ? /^(?:L|line )?[1-9]\d*(?:[:,.-]\d+)*$/i.test(value)
    : toPosition(value) !== undefined;
}

/** Column 1 stands for the whole line or file as often as not. */
function isColumn(key: string, value: unknown): boolean {
  return /^(?:start_?|begin_?)?col(?:umn|no|$|_)/i.test(key) && Number(value) > 1;
}

function isPlaceAsText(key: string, value: unknown): boolean {
  return PLACE_AS_TEXT.test(key) && typeof value === 'string' && /\.\w+:[1-9]/.test(value);
}

function isWords(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function saysNone(position: unknown): boolean {
  return (typeof position === 'number' || (typeof position === 'string' && position !== '')) && Number(position) <= 0;
}
