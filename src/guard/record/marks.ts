/** The marks of a finding that a line bears, in whatever layout. */
export interface Marks {
  readonly path: boolean;
  readonly position: boolean;
  /** A severity that stands as a label, or a rule's code. */
  readonly severity: boolean;
  /** The line with `PATH` for each path, and without what only looks like a mark. */
  readonly outline: string;
}

/** Stands for a path in an outline, so that the words within one count for nothing. */
export const PATH = '\uE000';

const NO_MARKS = new RegExp(
  [
    /\b(?!file:)[a-z][a-z+]{1,10}:\/\/\S+|\b(?:localhost|\d{1,3}(?:\.\d{1,3}){3}|[\w.-]{1,80}\.(?:com|org|net|io|dev)):\d+/, // addresses
    /(?<![\w.:/\\-])(?:\d{4}[-/]\d\d[-/]\d\d[T ])?\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?Z?(?:[+-]\d\d:?\d\d)?| ?[AP]M\b)/, // clock times
    /^\[\d\d:\d\d\]|\[\d\d:\d\d<\S*|\b[A-Z][a-z]{2} +\d{1,2} \d\d:\d\d\b|\b\d\d:\d\d(?: min\b|\.\d{3}\b)|(?<![\w.:])0\d:\d\d\b/,
    /(?<![\w.:])[\d.,]{1,20} ?(?:%|(?:[kKMG]i?[bB]|[bB]|bytes|[mµn]?s|secs?|seconds|min)\b)/, // sizes and durations
    /(?<=^|\s)--?[a-zA-Z][\w-]*(?:=\S*)?/, // flags
    /\b(?:Node|Next|Nuxt|Vue|React|Express)\.js\b|\b[ei]\.[ge]\.|\S@\^?\d+\.\d\S*/, // names and versions
  ]
    .map(({source}) => source)
    .join('|'),
  'g',
);

// Functions, because a class such as \p{L} takes a millisecond to build, and most runs never need it.
const words = () => /[\p{L}\p{N}_@~.+$/\\-]+/gu;
const fileName = () =>
  /(?:[\p{L}\p{N}_]|^|[/\\])\.(?:[a-z][a-z\d]{0,5}|graphql|gemspec|properties|[a-z]+(?:proj|rc))\.?$|\w\.[RCHS]$|(?:^|[/\\])(?:Docker|Make|Gem|Rake|Jenkins|Container)file$/u;
const ROOTED = /^(?:\.{0,2}[/\\])[\w.-]+[/\\]?\w/;

const POSITION = new RegExp(
  [
    `${PATH}["'\\]]?(?::? ?[[(]\\d+(?:[,:] ?\\d+|[)\\]](?= ?:))|[:@#]L?\\d|:\\(?\\d)`,
    `^${PATH}\\(\\d+\\) +[A-Za-z]`,
    // A bare number between a path and a message
    `^\\W*(?:[A-Za-z]+\\W+)?${PATH}["']?[\\s|│,;:-]+\\d+(?:[\\s|│,;:]+\\d+)?[\\s|│,;:-]+["']?(?:[A-Z]|[\\w'-]+:? +[^\\s\\d]+ +\\S)`,
    `^\\W*(?:[A-Za-z]+\\W+)?${PATH}["']? *[|│,;\\t] *\\d+(?: *[|│,;\\t] *\\d+)? *[|│,;\\t] *["']?[A-Za-z]`,
    String.raw`(?<![\w.:])\d+:\d+(?![\w.])|\b[Ll]ine(?:no|Number)?["']?\s*[:=#]?\s*["']?\d|\b[Ll]ines:? \d+-\d|\bLINE \d|\b(?:L|Ln|[Rr]ow):? *\d+\b`,
    String.raw`\bcol(?:umn)?:? \d|\(\d+, ?\d+\)|^[EW]: *\d+, *\d|\[\d+, ?\d+\]|^@@ -\d|^--> .*:\d+$|^\d+ *[|│:] *\w`,
  ].join('|'),
);

const LEVEL = 'error|warning|warn|fatal|severe|critical|blocker|violation';
const SEVERITY = new RegExp(
  [
    `^\\W*(?:${LEVEL})\\b(?![-_])|^\\W*(?:major|minor|high|medium|low)\\W+${PATH}`,
    `[[(<|│,;:\\t"'=] *(?:${LEVEL}|err|major|minor|high|medium|low|style) *[\\])>|│,;:\\t"']`,
    `\\b(?:${LEVEL})(?: ?[:[(]| -| (?:in|at|on) (?:file )?["'\`]?(?:${PATH}|line))`,
    `(?:${PATH}|\\d)[\\s:)\\]-]+(?:${LEVEL})\\b(?![-_])`,
    `\\b(?:severity|priority)["']? ?[:=]`,
  ].join('|'),
  'i',
);
const LOUD_SEVERITY =
  /\b(?:ERROR|ERR|WARN(?:ING)?|FATAL|SEVERE|CRITICAL|BLOCKER|MAJOR|MINOR|HIGH|MEDIUM|LOW)\b|^\W*[eEwW]: |\[[EW]\]|[✖✗✘❌⚠]|^× /;
const RULE_CODE =
  /(?<![\w-])(?!(?:ES|ISO|RFC|SHA|UTF|CP|MD|PY|PEP|WIN|VS|X|V)\d{1,4}\b(?<!MD0\d\d))[A-Z]{1,6}\d{3,5}(?![\w-])/;

/** A number that is no part of a name such as `b012`, unless the name is a word for a line. */
const MAY_HAVE_POSITION = /(?<![a-z\d])\d|(?:l|ln|line(?:no|number)?|row)\d/i;
const MAY_HAVE_SEVERITY = new RegExp(
  `${LEVEL}|err|major|minor|high|medium|low|style|severity|priority|[ew]:|\\[[ew]\\]|[✖✗✘❌⚠×]`,
  'i',
);

/** A quick test that spares most lines `marksOf`. Of any two marks, one is a position, a severity or a rule's code. */
export function mayHaveTwoMarks(text: string): boolean {
  return MAY_HAVE_POSITION.test(text) || MAY_HAVE_SEVERITY.test(text) || /[A-Z]\d{3}/.test(text);
}

export function marksOf(text: string): Marks {
  const outline = text.replaceAll(NO_MARKS, ' ').replaceAll(words(), toOutline).trim();
  return {
    path: outline.includes(PATH) || /^--> .*:\d+:\d+$/.test(outline),
    position: POSITION.test(outline),
    severity: SEVERITY.test(outline) || LOUD_SEVERITY.test(outline) || RULE_CODE.test(outline),
    outline,
  };
}

function toOutline(word: string, at: number, text: string): string {
  const [, name = word, line = ''] = /^(.+)(@\d+)$/.exec(word) ?? [];
  const after = text.slice(at + word.length, at + word.length + 2);
  const isBeforeLine = /[/\\.]\p{L}/u.test(name) && /^:\d/.test(after);
  return fileName().test(name) || ROOTED.test(name) || isBeforeLine ? PATH + line : word;
}
