// For coding agents, which pay for every character: no padding, no frames, and nothing said twice.
import type {Issue, RelatedPlace} from '../src/model/issue.js';
import type {Options} from '../src/model/options.js';
import type {BuiltInReporter} from '../src/model/reporter.js';
import {detach} from '../src/model/strings.js';
import type {Details, Summary} from '../src/model/summary.js';
import {count} from '../src/text/words.js';
import {inPieces} from './shared/pieces.js';
import {position} from './shared/ranking.js';
import {createPathShortener} from './shared/short-path.js';
import {asciiLine, prose} from './shared/terse-text.js';
import {INCOMPLETE, linterOutcome, omissions, verdictReasons} from './shared/verdict.js';

/** A code flow can have hundreds of steps. */
const MAX_RELATED = 5;
const LABEL = /^(?:help|note): /;

export default {
  obeysMaxIssues: true,
  create(context) {
    const shorten = createPathShortener(context);
    const adviceOf = adviceOnceARule();
    return {
      file({file, issues}) {
        const path = shorten(file);
        const nameOf = (other: string | undefined) =>
          other === undefined || shorten(other) === path ? '' : shorten(other);
        return inPieces(line(path), issues, issue => row(issue) + relatedLines(issue, nameOf) + adviceOf(issue));
      },
      end: (summary, details) => verdict(summary, details, context.options).map(line).join(''),
    };
  },
} satisfies BuiltInReporter;

function line(text: string): string {
  return `${asciiLine(text)}\n`;
}

function row(issue: Issue): string {
  const {severity, rule, message} = issue;
  const label = [position(issue), severity, rule].filter(Boolean).join(' ');
  return line(`${label}: ${prose(message)}`.trimEnd());
}

/** `nameOf` gives nothing for the issue's own file. */
function relatedLines({related = []}: Issue, nameOf: (file: string | undefined) => string): string {
  const describe = (place: RelatedPlace) => {
    const where = [nameOf(place.file), position(place)].filter(Boolean).join(':');
    return [where, prose(place.message ?? '')].filter(Boolean).join(': ');
  };
  const places = related.slice(0, MAX_RELATED).map(describe);
  if (related.length > MAX_RELATED) places.push(count(related.length - MAX_RELATED, 'more place'));
  return places.map(place => (place === '' ? '' : line(` see ${place}`))).join('');
}

/**
 * Gives the advice of a rule's first issue that has any, and of its later issues only the particulars. Without a rule,
 * advice is left out only where it repeats the last.
 */
function adviceOnceARule(): (issue: Issue) => string {
  const lastParticulars = new Map<string, string>();
  let lastWithoutRule = '';
  return issue => {
    const {help, rule, tool = ''} = issue;
    if (help === undefined) return '';
    if (rule === undefined) return help === lastWithoutRule ? '' : adviceLine((lastWithoutRule = help));

    const key = `${tool} ${rule}`;
    const last = lastParticulars.get(key);
    const particulars = particularsOf(issue, help);
    if (last === undefined) {
      const advice = adviceLine(help);
      if (advice !== '') lastParticulars.set(detach(key), detach(particulars));
      return advice;
    }
    if (particulars === '' || particulars === last) return '';
    lastParticulars.set(key, detach(particulars));
    return adviceLine(`note: ${particulars}`);
  };
}

/**
 * A compiler may say only "mismatched types", and name the types ahead of its advice. Such a line has no label, is not
 * the title of a fix, and quotes code that the message lacks.
 */
function particularsOf({message, fix}: Issue, help: string): string {
  const [first = ''] = help.split('\n', 1);
  if (fix || LABEL.test(first)) return '';
  return first.match(/`[^`]+`/g)?.some(code => !message.includes(code)) ? first : '';
}

function adviceLine(help: string): string {
  const advice = prose(help, 'advice');
  if (advice === '') return '';
  return line(LABEL.test(advice) ? ` ${advice}` : ` help: ${advice}`);
}

function verdict(summary: Summary, details: Details, options: Options): string[] {
  return [
    ...details.linters.map(linter => `linter ${linter.name}: ${linterOutcome(linter)}`),
    ...omissions(summary, details),
    `${summary.passed ? 'PASSED' : 'FAILED'}: ${totals(summary, options)}`,
    ...verdictReasons(summary, options),
    ...summary.incomplete.map(sentence => `${INCOMPLETE}: ${sentence}`),
  ];
}

function totals({total, errors, warnings, infos, fixable}: Summary, {quiet}: Options): string {
  if (total === 0) return quiet ? 'no errors' : 'no problems';
  const amounts = Object.entries({error: errors, warning: warnings, info: infos}).filter(([, amount]) => amount > 0);
  return amounts.map(([noun, amount]) => count(amount, noun)).join(', ') + (fixable > 0 ? `, ${fixable} fixable` : '');
}
