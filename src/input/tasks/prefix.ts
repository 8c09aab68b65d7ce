import type {Severity} from '../../model/issue.js';

export interface Split {
  /** The task that printed the line, or `''`. */
  readonly name: string;
  readonly text: string;
  /** A further prefix of the form `name: `, which ordinary text has too. The caller decides by what follows it. */
  readonly possible?: {readonly name: string; readonly text: string};
  /** The same line with its last label left on, if that is a level, which may be part of a tool's own layout. */
  readonly withLevel?: {readonly name: string; readonly text: string};
}

const MAX_PREFIXES = 4;
/** Ant pads its labels to this width. No prefix is indented further. */
const MAX_INDENT = 12;
const CLOCK = String.raw`\d{1,2}:\d\d:\d\d(?:[.,]\d{1,9})?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d| UTC)?`;
const TIME = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ])?${CLOCK}`;
const BARE_TIME = `${TIME}(?:(?<!Z) -)?(?: |$)`;

/** What a log puts before every line, whoever printed it. */
const STAMP = new RegExp(
  `^(?:${[
    String.raw`\[${TIME}\][iWE ]?:?(?: |$)`, // Jenkins, gulp, TeamCity
    String.raw`${TIME} \d\d[OE][ +]`, // GitLab
    BARE_TIME, // GitHub, Azure, docker
    String.raw`#\d{1,4} \d{1,6}\.\d{1,3}(?: |$)`, // docker build
    String.raw`➤ YN\d{4}:(?: [│┌└·])?(?: |$)`, // Yarn
    String.raw`##\[(?:error|warning)\]`, // A downloaded log, where a problem matcher has marked the row
  ].join('|')})`,
);
/** `gh run view` puts the job and the step before the time. */
const STEP_STAMP = new RegExp(String.raw`^[^\t]{1,120}\t[^\t]{1,120}\t\uFEFF?${BARE_TIME}`);

/**
 * `[name] ` from concurrently, npm-run-all and yarn, and `name | ` from docker compose, foreman and Bun.
 * Vitest's `stderr | ` is a heading, and no label.
 */
const LABEL =
  /^(?:\[( {0,40}[^\s"*[\]{}][^"[\]{}]{0,120})\]:?|(?!std(?:out|err) \| \S+\.[cm]?[jt]sx?\b)([a-z][\w.-]{0,120}(?::[a-z][\w-]{0,80}){0,6}) {1,80}\|)(?: |$)/i;

const PLACE = /^\[[^\]"]{1,120}\.[a-z]+:\d+(?:-\d+)?\] - /;

/** `    [javac] ` from Ant, which pads it to twelve columns, and `2>` from MSBuild. */
const ANT_LABEL = /^(?= [ \w[-]{1,9}\](?: |$))(?=.{10}\]) +\[([\w-]+)\](?: |$)/;
const NODE_NUMBER = /^ {0,8}(\d{1,4})(?::\d{1,4})?>(?![>&=/])/;

/** Fits all of the above, which take milliseconds to compile. */
const MAY_BE_PREFIX = /^(?:[\d#➤]| *\[| *[\d:]+>|[\w.:-]+ +\||[^\t]+\t)/;

const LEVELS: Readonly<Record<string, Severity>> = {
  error: 'error',
  fatal: 'error',
  severe: 'error',
  warn: 'warning',
  warning: 'warning',
  info: 'info',
  debug: 'info',
  trace: 'info',
};

const OTHER_LEVEL = /^(?:[ewi]|err|note|notice|hint|critical|blocker|major|minor|high|medium|low)$/i;

/** pnpm's `[ELIFECYCLE]` and `[ERR_PNPM_…]`. */
const ERROR_CODE = /^E[A-Z_]{4,}$/;

/** `package:task: ` from turbo, `package: ` from lerna and nx, and `folder task: ` from pnpm. */
const TASK =
  /^((?:[@\w.][\w@./#-]{0,200}|\/\/)(?: [a-z][\w.-]{0,80})?(?::[a-z_][\w.-]{0,80}){0,6}):(?: (?!line \w+, col )|$)/i;
const NO_TASK =
  /(?:error|exception|warning|fatal|panic|:undefined|^note)$|^(?:error|warning|message|invalid|unknown|unrecognized|cannot|missing) |^usage$/i;
/** The fields of a finding or of a summary, one a line. */
const FIELD =
  /^(?:File(?:name)?|Finding|Secret|Path|Location|Line|Severity|Errors|Warnings|Failures|Issues|Problems|Violations|Summary|Total)$/;

export function levelOf(label: string): Severity | undefined {
  const word = label.toLowerCase();
  return Object.hasOwn(LEVELS, word) ? LEVELS[word] : undefined;
}

/** pnpm's `folder script$ command` gives the label of the lines to come, whatever is in the folder's name. */
export function labelAnnouncedBy(text: string): string | undefined {
  const end = text.slice(0, 200).indexOf('$ ');
  return end === -1 ? undefined : /^[@\w.][^:$]* [a-z][\w:.-]*$/i.exec(text.slice(0, end))?.[0];
}

/** Most rows are indented, and few prefixes are. None starts as a JSON report does. */
export function mayHavePrefix(line: string): boolean {
  let at = 0;
  while (at < MAX_INDENT && line.charCodeAt(at) === 0x20) at++;
  const code = line.charCodeAt(at);
  if (code === 0x7b ? line.charCodeAt(at + 1) === 0x22 : code === 0x5b && line.startsWith('{"', at + 1)) return false;
  return at === 0 || code === 0x5b || (code >= 0x30 && code <= 0x39 && NODE_NUMBER.test(line));
}

/** The text of a line after the labels that make up this task's `name`. Undefined if it has other labels, or none. */
export function textUnder(name: string, line: string): string | undefined {
  let missing = name;
  let text = line;
  for (let count = 0; count < MAX_PREFIXES && MAY_BE_PREFIX.test(text); count++) {
    const stamp = stampOf(text);
    if (!stamp && !missing.includes('\n')) break;
    const prefix = stamp ?? labelOf(text);
    const word = stamp || !prefix ? '' : `${wordOf(prefix)}\n`;
    if (!prefix || !missing.startsWith(word)) return undefined;
    missing = missing.slice(word.length);
    text = text.slice(prefix[0].length);
  }
  if (missing === '') return text;
  return `${text} `.startsWith(`${missing}: `) ? text.slice(missing.length + 2) : undefined;
}

/** `isKnown` tells whether a task has printed before: a bare `[1]` or `Results:` is an empty line only then. */
export function splitPrefix(line: string, isKnown: (name: string) => boolean): Split {
  let name = '';
  let text = line;
  let withLevel: Split['withLevel'];
  for (let count = 0; count < MAX_PREFIXES; count++) {
    if (!MAY_BE_PREFIX.test(text)) break;
    const stamp = stampOf(text);
    const label = stamp ? null : labelOf(text);
    if (label) {
      const word = wordOf(label);
      const longer = `${name}${word}\n`;
      if (label[0] === text.trimEnd() && !text.endsWith(' ') && !isKnown(longer)) break;
      if (levelOf(word) ?? (OTHER_LEVEL.test(word) || ERROR_CODE.test(word))) withLevel ??= {name, text};
      name = longer;
    }
    const prefix = stamp ?? label;
    if (!prefix) break;
    text = text.slice(prefix[0].length);
  }

  const end = text.indexOf(': ');
  const head = end === -1 ? text.replace(/:$/, '') : text.slice(0, end);
  if (head.length < Math.min(text.length, 200) && head.includes(' ') && isKnown(name + head)) {
    return {name, text, withLevel, possible: {name: name + head, text: text.slice(head.length + 2)}};
  }
  const [prefix, task] = TASK.exec(text) ?? [];
  if (prefix === undefined || task === undefined || NO_TASK.test(task) || FIELD.test(task) || OTHER_LEVEL.test(task))
    return {name, text, withLevel};
  const rest = text.slice(prefix.length);
  if (rest.trim() === '' && !task.includes(':') && !isKnown(name + task)) return {name, text, withLevel};
  return {name, text, withLevel, possible: {name: name + task, text: rest}};
}

function stampOf(text: string): RegExpExecArray | null {
  return STAMP.exec(text) ?? (text.includes('\t') ? STEP_STAMP.exec(text) : null);
}

function labelOf(text: string): RegExpExecArray | null {
  return PLACE.test(text) ? null : (LABEL.exec(text) ?? ANT_LABEL.exec(text) ?? NODE_NUMBER.exec(text));
}

function wordOf(label: RegExpExecArray): string {
  return (label[1] ?? label[2] ?? '').trim();
}
