// The words and names that the layouts of unknown tools are known by.
import type {Severity} from '../model/issue.js';

export interface Level {
  readonly severity: Severity;
  /** The word ranks a finding, and does not say that the tool passes with it. */
  readonly strict?: boolean;
}

const ERROR: Level = {severity: 'error'};
const WORDS: readonly [RegExp, Level][] = [
  [/^(?:(?:fatal |syntax |parse )?error|err|e|f|fatal|fail(?:ure)?|severe|critical|blocker|high|major)$/i, ERROR],
  [/^(?:warning|warn|w)$/i, {severity: 'warning'}],
  [/^(?:medium|moderate|minor|low)$/i, {severity: 'warning', strict: true}],
  [/^(?:info(?:rmation(?:al)?)?|i|note|notice|hint|remark|advice|suggestion)$/i, {severity: 'info'}],
  [/^(?:style|convention|refactor)$/i, {severity: 'info', strict: true}],
];

const EXTENSION = /[^\s.]\.(?:[a-z][a-z\d_+]{0,11}|[A-Z]{1,4}\d{0,2}|Rmd)$|(?:^|[/\\])\.[a-z][\w-]*$/;
const BARE_NAME =
  /(?:^|[/\\])(?:(?:Docker|Make|Gem|Rake|Jenkins|Container|Vagrant|Pod|Earth|[Jj]ust|make)file|BUILD|WORKSPACE|PKGBUILD)$/;
const HOST = /^[\w.-]+\.(?:com|org|net|io|dev|local|internal)$|:\/\//;

export function levelOf(word: string): Level | undefined {
  return WORDS.find(([pattern]) => pattern.test(word))?.[1];
}

/** Whether the text ends as the name of a file does. */
export function hasFileName(text: string): boolean {
  const end = text.slice(-200);
  return (EXTENSION.test(end) || BARE_NAME.test(end)) && !HOST.test(end);
}
