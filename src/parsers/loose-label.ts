// The ways in which unknown tools write a severity and a rule beside a message.
import {takeBracket, takeRule} from '../shapes/markers.js';
import {type Level, levelOf} from './levels.js';

export interface Labelled {
  readonly level: Level | undefined;
  readonly rule: string | undefined;
  readonly message: string;
}

const CODE = /^(?:\[(?<inBrackets>[A-Za-z][\w./-]{0,80})\]|(?<bare>[A-Z][A-Za-z]{0,9}[-_]?\d{2,6}))(?::? +(?:- )?|:)/;
const IN_BRACKETS = /^[[(<] ?(?<word>[A-Za-z]{1,13})(?:\/\d)? {0,4}[\])>](?::? +(?:- )?|:)/;
/** `warning: `, `Warning[Pe177]: `, `warning #177-D: `, `%Warning-WIDTH: ` */
const WITH_COLON =
  /^%?(?<word>(?:fatal |syntax |parse )?[a-z]{1,13})(?: ?[[(](?<code>[\w./-]{1,80})[\])]| #?(?<number>[a-z]{0,8}-?\d[\w-]{0,20}|[a-z]{1,30}[-/_][\w/-]{1,60})|-(?<name>\w{3,40}))?(?: ?: *| +- +)/i;
/** With nothing but space after it, the word could start a sentence, as in `note that`. */
const WITH_SPACE =
  /^(?:(?<loud>[A-Z]{4,13}) +|(?<column>[A-Za-z]{4,13})(?:\t| {2})\s*|(?<quiet>error|warning|info) (?=[A-Z[]))/;
/** With no severity after it, such a name may be the subject of the message. */
const NAME = /^([A-Za-z]{1,30}[-/_][\w/-]{1,60}):? (?=(?:error|warning|info): )/;
const RULE = /^[A-Za-z@][\w./@-]*$/;

/** Takes a severity off the start of the text, with a rule that is attached to it. */
export function takeLevel(text: string): Labelled | undefined {
  const match = IN_BRACKETS.exec(text) ?? WITH_COLON.exec(text) ?? WITH_SPACE.exec(text);
  if (!match?.groups) return undefined;
  const {loud, column, quiet, word = loud ?? column ?? quiet ?? '', code, number, name} = match.groups;
  // `i: unused variable` and `low-level: …` are no severities.
  const isName = /^[a-z]$/.test(word) || (name !== undefined && !text.startsWith('%'));
  const level = isName ? undefined : levelOf(word);
  return level && {level, rule: code ?? number ?? name, message: text.slice(match[0].length)};
}

/** Reads what follows a place: a severity and a rule in either order, or after the message. */
export function readLabels(text: string): Labelled {
  const first = takeLevel(text);
  const before = first?.rule === undefined ? takeCode(first?.message ?? text) : first;
  const second = first ?? (before.rule === undefined ? undefined : takeLevel(before.message));
  const last = takeEnd(second && !first ? second.message : before.message, before.rule === undefined);
  return {level: second?.level ?? last.level, rule: before.rule ?? last.rule, message: last.message};
}

export function startsWithCode(text: string): boolean {
  return CODE.exec(text)?.groups?.bare !== undefined;
}

function takeCode(text: string): Pick<Labelled, 'rule' | 'message'> {
  const match = CODE.exec(text) ?? NAME.exec(text);
  const rule = match?.groups?.bare ?? match?.[1];
  return {rule, message: text.slice(match?.[0].length)};
}

function takeEnd(text: string, wantsRule: boolean): Labelled {
  const {message, marker} = text.endsWith(']') ? takeBracket(text, RULE) : takeRule(text);
  // `(low)` and `(style)` may be a confidence or a group of rules.
  const isLevel = marker !== undefined && /^(?:error|warn(?:ing)?|info)$/i.test(marker);
  if (isLevel) return {level: levelOf(marker), rule: undefined, message};
  const isRule = wantsRule && marker !== undefined && /\w[-/_]\w|^[A-Z]+\d+$|[a-z][A-Z]/.test(marker);
  return isRule ? {level: undefined, rule: marker, message} : {level: undefined, rule: undefined, message: text};
}
