import {remember} from '../src/model/remember.js';
import type {Issue, Severity} from '../src/model/issue.js';
import type {FileReport, BuiltInReporter, ReporterContext} from '../src/model/reporter.js';
import {plain, plainLines} from '../src/text/plain.js';
import {analysisText} from './shared/analysis.js';
import {type FrameLine, Frames} from './shared/frame.js';
import {byPosition, position} from './shared/ranking.js';
import {type FramedPlace, relatedFrames} from './shared/related.js';
import {ruleLink} from './shared/rule-link.js';
import {createPathShortener} from './shared/short-path.js';
import {hyperlink, lineWidth, severityStyles, SYMBOLS, verdictLines} from './shared/terminal-look.js';
import {displayWidth} from './shared/width.js';
import {wrap} from './shared/wrap.js';

/** Errors come last, where they are still on the screen when the report ends. */
const ORDER = {info: 0, warning: 1, error: 2};
/** Code is cut to this in a file or a pipe, so that a minified line does not flood a log. */
const UNBOUNDED_FRAME = 160;
/** In a narrower terminal, a message's later lines start at the margin instead of under its first word. */
const MIN_HANGING = 60;

export default {
  usesSource: true,
  obeysMaxIssues: true,
  create(context) {
    const printer = new Printer(context);
    return {
      file: report => printer.file(report),
      end(summary, details) {
        const analysis = context.options.showNonErrors ? analysisText(context).trim() : '';
        return `${analysis === '' ? '' : `${analysis}\n\n`}${verdictLines(summary, details, context)}`;
      },
    };
  },
} satisfies BuiltInReporter;

class Printer {
  readonly #context: ReporterContext;
  readonly #width: number;
  /** A message in Chinese or Japanese has no spaces, so it is wrapped character by character. */
  readonly #measure = remember(displayWidth);
  readonly #shorten: ReturnType<typeof createPathShortener>;
  readonly #styles: ReturnType<typeof severityStyles>;

  constructor(context: ReporterContext) {
    this.#context = context;
    this.#width = lineWidth(context);
    this.#shorten = createPathShortener(context);
    this.#styles = severityStyles(context.style);
  }

  *file(report: FileReport): Generator<string> {
    const frames = new Frames(report, this.#context);
    const name = report.file === undefined ? undefined : this.#shorten(report.file);
    const relatedOf = relatedFrames(frames, this.#context);
    const lastLine = report.issues.reduce(lastLineOf, 0);
    const gutter = Math.max(String(lastLine + 1).length + 1, 3);
    const size = {
      room: Math.max((this.#width === Infinity ? UNBOUNDED_FRAME : this.#width) - gutter - 3, 10),
      around: 1,
    };

    for (const issue of report.issues.toSorted((a, b) => ORDER[a.severity] - ORDER[b.severity] || byPosition(a, b))) {
      const frame = frames.of(issue, size);
      const place = plain([name, position(issue)].filter(Boolean).join(':'));
      let output = this.#heading(issue) + this.#place(place, gutter, frame.length > 0);
      output += this.#frame(frame, issue.severity, gutter);
      if (issue.related)
        output += relatedOf(issue, size)
          .map(related => this.#related(related, gutter))
          .join('');
      if (issue.help !== undefined) output += this.#remark(issue.help, gutter);
      yield `${output}\n`;
    }
  }

  #related({place, file, frame}: FramedPlace, gutter: number): string {
    const hasPlace = (place.file ?? place.line) !== undefined;
    const name = hasPlace ? plain([file && this.#shorten(file), position(place)].filter(Boolean).join(':')) : '';
    const remark = this.#remark(place.message ?? 'See also', gutter);
    return remark + this.#place(name, gutter, frame.length > 0) + this.#frame(frame, 'info', gutter);
  }

  /** Text below the frame. Its lines keep their indent, since advice often quotes code. */
  #remark(text: string, gutter: number): string {
    const indent = ' '.repeat(gutter + 3);
    const lines = plainLines(text.replaceAll('\t', '    ').trimEnd()).flatMap(line =>
      wrap(line, this.#width - indent.length, this.#measure),
    );
    const body = lines
      .map((line, index) => (index === 0 || line === '' ? plain(line) : indent + plain(line)))
      .join('\n');
    return `${' '.repeat(gutter)} ${this.#styles.info('=')} ${body}\n`;
  }

  #heading(issue: Issue): string {
    const {style} = this.#context;
    const label = `${SYMBOLS[issue.severity]} ${issue.severity}`;
    const hangs = this.#width >= MIN_HANGING;
    const indent = hangs ? label.length + 2 : 2;
    const room = this.#width - indent;

    // Without a hanging indent the label is wrapped along with the message, and taken off again.
    const lead = hangs ? '' : `${issue.severity}  `;
    // A break can put `::` at the start of a line, where a CI log would act on it: hence `plain` again.
    const lines = plainLines(issue.message.trim())
      .flatMap((line, index) => wrap(index === 0 ? lead + line : line, room, this.#measure))
      .map(line => plain(line));
    const rows = lines.map((line, index) => style.bold(index === 0 ? line.slice(lead.length) : line));

    let used = this.#width === Infinity ? 0 : displayWidth(lines.at(-1) ?? '');
    for (const {text, link} of tags(issue, ruleLink(issue, this.#context.tools), room)) {
      const size = displayWidth(text);
      const tag = style.dim(hyperlink(text, link, this.#context));
      const fits = used + 2 + size <= room;
      rows.push(fits ? `${rows.pop() ?? ''}  ${tag}` : tag);
      used = fits ? used + 2 + size : size;
    }
    const body = rows.map((row, index) => (index === 0 || row === '' ? row : ' '.repeat(indent) + row)).join('\n');
    return `${this.#styles[issue.severity].bold(label)}${body === '' ? '' : '  '}${body}\n`;
  }

  /** Never cut or broken, and not a hyperlink: terminals and editors open this very text at its line. */
  #place(place: string, gutter: number, hasFrame: boolean): string {
    if (place === '') return '';
    if (gutter + 4 + displayWidth(place) > this.#width) return `${place}\n`;
    return `${' '.repeat(gutter)} ${this.#context.style.dim(hasFrame ? '┌─' : '└─')} ${place}\n`;
  }

  #frame(frame: readonly FrameLine[], severity: Severity, gutter: number): string {
    const {dim} = this.#context.style;
    const accent = this.#styles[severity];
    const blank = ' '.repeat(gutter);
    let output = '';
    for (const [index, {number, before, marked, after, widths}] of frame.entries()) {
      if (number > (frame[index - 1]?.number ?? number) + 1) output += `${blank} ${dim('┆')}\n`;
      const label = String(number).padStart(gutter);
      const code = ` ${before}${marked}${after}`.trimEnd();
      if (marked === '') {
        output += `${dim(`${label} │${code}`)}\n`;
        continue;
      }
      const underline = ' '.repeat(widths[0]) + accent.bold('^'.repeat(widths[1]));
      output += `${label} ${dim('│')}${code}\n${blank} ${dim('│')} ${underline}\n`;
    }
    return output;
  }
}

function lastLineOf(
  last: number,
  {line = 0, endLine = 0, related}: Pick<Issue, 'line' | 'endLine' | 'related'>,
): number {
  return Math.max(related?.reduce(lastLineOf, last) ?? last, line, endLine);
}

/** What follows the message, in pieces that each fit on a line. */
function tags(issue: Issue, link: string | undefined, room: number): {text: string; link?: string | undefined}[] {
  const rule = issue.rule === undefined ? [] : wrap(plain(issue.rule), room).map(text => ({text: plain(text), link}));
  return issue.fix ? [...rule, {text: issue.fix.unsafe ? '(unsafe fix)' : '(fixable)'}] : rule;
}
