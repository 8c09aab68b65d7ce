import {createHash} from 'node:crypto';
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import type {Issue} from '../src/model/issue.js';
import type {FileReport, Reporter, ReporterContext} from '../src/model/reporter.js';
import type {Summary} from '../src/model/summary.js';
import {plain, plainLines} from '../src/text/plain.js';
import {count, hiddenNote} from '../src/text/words.js';
import {Frames} from './shared/frame.js';
import {toJson} from './shared/json.js';
import type {PageBlock, PageIssue, PageLine} from './shared/page-data.js';
import {byPosition, position} from './shared/ranking.js';
import {ruleLink} from './shared/rule-link.js';
import {createPathShortener} from './shared/short-path.js';

const FRAME = {room: 140, around: 2};
/** Chromium reads many small elements much faster than one huge one. */
const ELEMENT_SIZE = 64 * 1024;
const BLOCK_ISSUES = 500;
const [OPEN_DATA, CLOSE_DATA] = ['<script type="application/json">[', ']</script>\n'];

// The data comes before the body, so that it can be written as it arrives although the page opens with the totals.
export default {
  document: true,
  usesSource: true,
  create(context) {
    const [script, styles, body] = [pagePart('page.js'), pagePart('page.css'), pagePart('body.html')];
    const shorten = createPathShortener(context);
    let written = 0;
    return {
      start: () => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(styles)}; img-src data:; base-uri 'none'; form-action 'none'">
<title>Lint report</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
${OPEN_DATA}`,
      * file(report) {
        for (const block of toBlocks(plain(shorten(report.file)), report, context)) {
          const json = toScriptJson(block);
          const isFull = written > ELEMENT_SIZE;
          yield isFull ? CLOSE_DATA + OPEN_DATA + json : `${written > 0 ? ',\n' : ''}${json}`;
          written = (isFull ? 0 : written) + json.length;
        }
      },
      end: summary => `${CLOSE_DATA}</head>\n<body>\n${header(summary, context.options.quiet)}${summary.total === 0 ? '' : `${body}<script>${script}</script>\n`}</body>\n</html>\n`,
    };
  },
} satisfies Reporter;

function pagePart(name: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#page/${name}`), 'utf8').trim();
}

function hash(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** With no `<`, nothing in the data can end its element. As pure ASCII, Chromium reads it twice as fast. */
function toScriptJson(block: PageBlock): string {
  return toJson(block).replaceAll(/[<\x80-\uFFFF]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function* toBlocks(file: string, report: FileReport, context: ReporterContext): Generator<PageBlock> {
  const frames = new Frames(report, context);
  const issues = report.issues.toSorted(byPosition);
  for (let from = 0; from < issues.length; from += BLOCK_ISSUES) yield toBlock(file, issues.slice(from, from + BLOCK_ISSUES), frames);
}

function toBlock(file: string, issues: readonly Issue[], frames: Frames): PageBlock {
  const texts = new Map([['', 0]]);
  const store = (text = '') => {
    const index = texts.get(text) ?? texts.size;
    if (index === texts.size) texts.set(text, index);
    return index;
  };
  const rows = issues.map((issue): PageIssue => [
    issue.severity,
    position(issue),
    store(plainLines(issue.message.trim()).join('\n')),
    store(plain(issue.rule ?? '')),
    store(ruleLink(issue)),
    store(plain(issue.tool ?? '')),
    issue.fix ? 1 : 0,
    JSON.stringify(frames.of(issue, FRAME).map(({number, before, marked, after}): PageLine => {
      const text = store(before + marked + after);
      return marked === '' ? [number, text] : [number, text, before.length, before.length + marked.length];
    })),
  ]);
  return {file, texts: [...texts.keys()], issues: rows};
}

/** Plain HTML, so that the verdict shows even where a CI server forbids scripts. */
function header(summary: Summary, quiet = false): string {
  const {total, errors, warnings, infos, files, fixable, passed} = summary;
  const verdict = passed ? 'Passed' : 'Failed';
  const figure = (kind: string, amount: number, text = count(amount, kind)) =>
    `<li class="${amount > 0 ? kind : 'none'}">${text.replace(/^\d+/, `<b>${amount.toLocaleString('en')}</b>`)}</li>`;
  const figures = [
    figure('problem', total),
    figure('error', errors),
    figure('warning', warnings),
    infos > 0 ? figure('info', infos) : '',
    figure('file', files),
    figure('fix', fixable, `${fixable} fixable`),
  ];
  const note = hiddenNote(summary);
  return `<header class="top">
<h1>Lint report <span class="verdict ${verdict.toLowerCase()}">${verdict}</span></h1>
${total === 0 ? `<p class="clean">No ${quiet ? 'errors' : 'problems'}</p>` : `<ul class="totals">${figures.join('')}</ul>`}
${note === undefined ? '' : `<p class="note">${note}</p>\n`}</header>\n`;
}
