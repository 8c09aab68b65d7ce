import {FAILURE_SIGNS} from './failure-signs.js';
import {type Marks, marksOf, mayHaveTwoMarks, PATH} from './marks.js';

/** The name of a test may speak of any failure. */
const PASSED_TEST =
  /^(?:[✓✔√▶]|ok \d|PASS(?:ED)?\b|\W*PASS:|=== RUN |# (?!fail\b)|-- Performing Test )|\.\.\. ok$| PASSED\b/;
/** A runtime's warning about the linter's own code. */
const RUNTIME_WARNING = /^(?:\S+: )?\S+:\d+: (?:[A-Z]\w*Warning: )|^warnings\.warn\(/;

const NO_FAILURE = new RegExp(
  [
    /\b(?:0|no|none|zero|without|nothing)(?: \w+){0,2} (?:failed|failing|failures?|errors?|errored)\b/,
    /\b(?:fail(?:ed|ing|ures?|s)?|errors?|errored)\W{0,3} *0(?![\w.])/,
    /\b(?:if|when|unless|whether|in case|to avoid|to prevent|to re-?run|to retry|previously|expected)\b[^.;:]*/,
  ]
    .map(({source}) => source)
    .join('|'),
  'gi',
);
const FAILURE = new RegExp(FAILURE_SIGNS.map(({pattern}) => pattern.source).join('|'), 'i');
const LOUD_FAILURE = /\b(?:FAIL|FAILURE|ERROR|FATAL|SEVERE|CRITICAL)(?![\w-])|\bERR!|\berror [A-Z]+\d+\b|^\W?[✖✗✘❌×]/;
const LOUD_WORDS = 'fail|err|fatal|severe|critical|[✖✗✘❌×]';
/** A formatter's complaint. */
const DIFF_HUNK = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/;
/** A path, a remark in brackets, and only then its line: `a.php (in a trait):14:`. */
const PLACE_WITH_REMARK = /\w\.[a-z]+ \([^()]{1,300}\):\d+:/;
const EXCEPTION = /(?:^|:\s)\s*(?:Uncaught )?[\w$.]*(?:Error|Exception)(?: \[\w+\])?:(?: |$)/;

/** `1 lint detected`, whatever the noun, unless it is one of the things that tools look at. */
const FOUND =
  /\b(?:[1-9]\d* ((?:[a-z-]+ )?[a-z]+)(?:\(s\))? (?:were |was )?(?:detected|found|reported)|found [1-9]\d* ((?:[a-z-]+ )?[a-z]+))/i;
const SUBJECT =
  /\b(?:file|test|suite|spec|package|module|project|workspace|source|target|item|page|route|componen|entr|config|rule|plugin|director|folder|\w*dependenc|version|commit|task|problem|issue|error|warning|violation|offense|diagnostic)/i;

/** Fits every line that `saysFailure` or `countsUnknownThings` can be true of. */
const MAY_TELL_OF_FAILURE = new RegExp(
  [...FAILURE_SIGNS.map(({needs}) => needs), LOUD_WORDS, 'exception', 'found|detected|reported'].join('|'),
  'i',
);

const LEVEL = String.raw`(?:fatal )?(?:error|warn(?:ing)?|fatal|severe|critical)(?![\w'"-])`;
const FINDING_START = new RegExp(
  [
    `^[^\\w'"{]*${PATH}[\\s\\d:,()[\\]|│-]*${LEVEL}`,
    `^[^\\w'"{]*${LEVEL}[\\s:|│\\]]+(?:in |[A-Z]+\\d+:? )?${PATH}`,
    `^\\d+:\\d+\\s+${LEVEL}`,
    // A row of a table
    `[|│] *${LEVEL} *[|│] *\\S|[|│] *${PATH} *[|│] *\\d+ *[|│] *[a-z]`,
  ].join('|'),
  'i',
);
/** Fits every line that has a path, a position or a table's bar. Finding the marks takes milliseconds the first time. */
const MAY_HAVE_PLACE = /\.\S|[/\\:|│\uE000]|file/;
const FILE_HEADING = new RegExp(`^\\W*(?:(?:file(?:name)?|path|in)\\W+)?${PATH}\\W*$`, 'i');
/** A plain first word, as of a command or a sentence, that is none of the labels in `FILE_HEADING`. */
const STARTS_WITH_WORD = /^(?!(?:file(?:name)?|path|in) )[a-z]+ /;
/** More words than a path has with its label, its time and its size, as a compiler's command does. */
const MANY_WORDS = /^(?:\W*\w\S*\s){10}/;
const LOUD_START = /^(?:> Task \S+|BUILD) FAILED\b|^(?:\S+ ?: )?(?:fatal )?error [A-Z]+\d+ ?:|^>> Issue:|^│ Error: /;

/** Whether a line that no format has read may be a finding, or says that something failed. */
export function isSuspect(text: string): boolean {
  const mayBe = mayHaveTwoMarks(text) || MAY_TELL_OF_FAILURE.test(text) || text.includes('):');
  return mayBe && fitsSuspectPatterns(text);
}

/** `isSuspect` without the quick tests that spare most lines of a build log these patterns. A test compares the two. */
export function fitsSuspectPatterns(text: string): boolean {
  if (RUNTIME_WARNING.test(text)) return false;
  if (DIFF_HUNK.test(text) || PLACE_WITH_REMARK.test(text)) return true;
  const marks = marksOf(text);
  if (PASSED_TEST.test(text)) return marks.path && marks.position && marks.severity;
  return countOf(marks) >= 2 || saysFailure(text, marks.outline) || countsUnknownThings(marks.outline);
}

export function tellsOfFailure(text: string): boolean {
  return saysFailure(text, marksOf(text).outline);
}

/** A stricter test, for a line that has another explanation, such as being part of a message. */
export function startsLikeFinding(text: string): boolean {
  if (!/error|warn|fatal|severe|critical|failed|issue|^[^|│]*[|│][^|│]*[|│]\D*\d.*[|│]/i.test(text)) return false;
  return LOUD_START.test(text) || (MAY_HAVE_PLACE.test(text) && FINDING_START.test(marksOf(text).outline));
}

export function namesException(text: string): boolean {
  return EXCEPTION.test(text);
}

/** Whether a line holds a path and no more than a label, so that the lines below it may be about that file. */
export function isFileHeading(text: string): boolean {
  const mayBe = MAY_HAVE_PLACE.test(text) && !STARTS_WITH_WORD.test(text) && !MANY_WORDS.test(text);
  return mayBe && FILE_HEADING.test(marksOf(text).outline);
}

/** Below a file's heading, one more mark makes two. */
export function hasMark(text: string): boolean {
  const {position, severity} = marksOf(text);
  return (position || severity) && !PASSED_TEST.test(text);
}

/** Whether the start of some JSON or XML has the fields of a finding. */
export function hasFindingFields(sample: string): boolean {
  const fields = [
    /\b(?:file|path|uri|location)/i,
    /line|\brow|range/i,
    /severity|level|error|warning|violation|failure/i,
  ];
  return fields.filter(field => field.test(sample)).length >= 2 || /"error"\s*:\s*["{]/.test(sample);
}

function countOf({path, position, severity}: Marks): number {
  return Number(path) + Number(position) + Number(severity);
}

function saysFailure(text: string, outline: string): boolean {
  const claim = outline.replaceAll(NO_FAILURE, ' ');
  return FAILURE.test(claim) || LOUD_FAILURE.test(claim) || EXCEPTION.test(text);
}

function countsUnknownThings(outline: string): boolean {
  const [, before, noun = before] = FOUND.exec(outline) ?? [];
  return noun !== undefined && !SUBJECT.test(noun);
}
