import type {Issue} from '../src/model/issue.js';
import onDemand from '../src/model/on-demand.cjs';
import type {BuiltInReporter, FileReport, ReporterContext} from '../src/model/reporter.js';
import {plain, plainLines} from '../src/text/plain.js';
import {type FrameLine, Frames} from './shared/frame.js';
import {toJson} from './shared/json.js';
import {FIXES, type PageBlock, type PageIssue, type PageLine, type PagePlace} from './shared/page-data.js';
import {pageHeader, pageTitle} from './shared/page-header.js';
import {byPosition, position} from './shared/ranking.js';
import {type FramedPlace, relatedFrames} from './shared/related.js';
import {ruleLink} from './shared/rule-link.js';
import {createPathShortener} from './shared/short-path.js';
import {totalOf} from './shared/verdict.js';

const FRAME = {room: 140, around: 2};
/** Chromium reads many small elements much faster than one huge one. */
const ELEMENT_SIZE = 64 * 1024;
const BLOCK_ISSUES = 500;
const [OPEN_DATA, CLOSE_DATA] = ['<script type="application/json">[', ']</script>\n'];

// The data comes before the title and the body, so that it can be written as it arrives although those give the verdict.
export default {
  document: true,
  usesSource: true,
  obeysMaxIssues: true,
  create(context) {
    const {script, styles, body, scriptHash, stylesHash} = onDemand.page();
    const shorten = createPathShortener(context);
    let written = 0;
    return {
      start: () => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${scriptHash}'; style-src 'sha256-${stylesHash}'; img-src data:; base-uri 'none'; form-action 'none'">
<link rel="icon" href="data:,">
<style>${styles}</style>
${OPEN_DATA}`,
      *file(report) {
        for (const block of toBlocks(report, shorten, context)) {
          const json = toScriptJson(block);
          const isFull = written > ELEMENT_SIZE;
          yield isFull ? CLOSE_DATA + OPEN_DATA + json : `${written > 0 ? ',\n' : ''}${json}`;
          written = (isFull ? 0 : written) + json.length;
        }
      },
      end(summary, details) {
        const hasList = summary.total > totalOf(details.leftOut);
        const app = hasList ? `${body}<script>${script}</script>\n` : '';
        const header = pageHeader(summary, details, context.options);
        return `${CLOSE_DATA}${pageTitle(summary, context.options)}</head>\n<body>\n${header}${app}</body>\n</html>\n`;
      },
    };
  },
} satisfies BuiltInReporter;

/** With no `<`, nothing in the data can end its element. As pure ASCII, Chromium reads it twice as fast. */
function toScriptJson(block: PageBlock): string {
  return toJson(block).replaceAll(/[<\x80-\uFFFF]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function* toBlocks(
  report: FileReport,
  shorten: (file: string | undefined) => string,
  context: ReporterContext,
): Generator<PageBlock> {
  const frames = new Frames(report, context);
  const relatedOf = relatedFrames(frames, context);
  const issues = report.issues.toSorted(byPosition);
  for (let from = 0; from < issues.length; from += BLOCK_ISSUES) {
    const texts = new Texts();
    const toPlace = ({place, file, frame}: FramedPlace): PagePlace => {
      const name =
        (place.file ?? place.line) === undefined ? '' : [shorten(file), position(place)].filter(Boolean).join(':');
      return [texts.add(plain(name)), texts.addLines(place.message), texts.addFrame(frame)];
    };
    const rows = issues
      .slice(from, from + BLOCK_ISSUES)
      .map(issue => toRow(issue, frames, relatedOf(issue, FRAME).map(toPlace), ruleLink(issue, context.tools), texts));
    yield {file: plain(shorten(report.file)), texts: texts.all(), issues: rows};
  }
}

function toRow(
  issue: Issue,
  frames: Frames,
  related: readonly PagePlace[],
  link: string | undefined,
  texts: Texts,
): PageIssue {
  const {fix, help} = issue;
  const row = [
    issue.severity,
    position(issue),
    texts.addLines(issue.message.trim()),
    texts.add(plain(issue.rule ?? '')),
    texts.add(link),
    texts.add(plain(issue.tool ?? '')),
    fix ? FIXES[fix.unsafe ? 'unsafe' : 'safe'] : FIXES.none,
    texts.addFrame(frames.of(issue, FRAME)),
  ] as const;
  if (help === undefined && related.length === 0) return row;
  return [...row, texts.addLines(help?.replaceAll('\t', '    ').trimEnd()), related];
}

/** The texts of one block, each stored once. */
class Texts {
  readonly #indexes = new Map([['', 0]]);

  add(text = ''): number {
    const index = this.#indexes.get(text) ?? this.#indexes.size;
    if (index === this.#indexes.size) this.#indexes.set(text, index);
    return index;
  }

  addLines(text = ''): number {
    return this.add(plainLines(text).join('\n'));
  }

  addFrame(frame: readonly FrameLine[]): string {
    return JSON.stringify(
      frame.map(({number, before, marked, after}): PageLine => {
        const text = this.add(before + marked + after);
        return marked === '' ? [number, text] : [number, text, before.length, before.length + marked.length];
      }),
    );
  }

  all(): string[] {
    return [...this.#indexes.keys()];
  }
}
