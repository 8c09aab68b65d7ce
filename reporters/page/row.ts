import {NO_FILE, NO_RULE} from '../../src/model/issue.js';
import type {PageLine, PagePlace} from '../shared/page-data.js';
import {copyButton} from './copy.js';
import {element} from './dom.js';
import {NO_TOOL, type Problem} from './problems.js';

/** A line that points at the code above it, or that has the gutter of a code frame. */
const POINTING_LINE = /^(?:[ |_~-]*\^| *~{2,} *$|[ \d>]*[|│])/m;

export interface RowOptions {
  readonly showsTool: boolean;
  /** The fragment of an address that opens the report at this problem. */
  readonly href: string;
  readonly onFollow: () => void;
}

export function drawRow(problem: Problem, options: RowOptions): HTMLElement {
  const {severity, message, rule, link, tool, fixable, unsafe, frame, help, related = [], texts} = problem;
  const tags = element(
    'span',
    'tags',
    fixable && (unsafe ? element('span', 'tag', 'unsafe fix') : element('span', 'tag fix', 'fixable')),
    options.showsTool && tool !== NO_TOOL && element('span', 'tag', tool),
    rule !== NO_RULE && ruleName(rule, link),
    problem.file !== NO_FILE && copyButton(problem.place),
  );
  const head = element(
    'div',
    'head',
    element('span', 'severity', severity),
    ownLink(problem, options),
    linterText('span', 'message', message),
    tags,
  );
  const places = related.map(place => relatedPlace(place, texts));
  const advice = help !== '' && linterText('p', 'help', help);
  const row = element('li', `issue ${severity}`, head, code(frame, texts), ...places, advice);
  row.tabIndex = -1;
  return row;
}

function ownLink({position, place}: Problem, {href, onFollow}: RowOptions): HTMLElement {
  const anchor = element('a', 'position', position || '#');
  anchor.href = href;
  anchor.title = `Link to ${place}`;
  anchor.setAttribute('aria-label', anchor.title);
  anchor.addEventListener('click', event => {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (opensElsewhere) return;
    // Following the link would draw the list afresh, and move it under the reader.
    event.preventDefault();
    onFollow();
  });
  return anchor;
}

/** Carets would point at the wrong code once a line wraps, so text that has them scrolls sideways. */
function linterText(tag: 'p' | 'span', className: string, text: string): HTMLElement {
  const node = element(tag, className, text);
  if (text.includes('\n') && POINTING_LINE.test(text)) {
    node.classList.add('aligned');
    node.tabIndex = 0;
  }
  return node;
}

/** The reporter has let only http(s) addresses through. */
function ruleName(rule: string, link: string): HTMLElement {
  if (link === '') return element('span', 'rule', rule);
  const anchor = element('a', 'rule', rule);
  anchor.href = link;
  anchor.target = '_blank';
  anchor.rel = 'noopener noreferrer';
  return anchor;
}

function relatedPlace([name, message, frame]: PagePlace, texts: readonly string[]): HTMLElement {
  const caption = element(
    'p',
    'caption',
    linterText('span', 'remark', texts[message] ?? ''),
    element('span', 'place', texts[name] ?? ''),
  );
  return element('div', 'related', caption, code(frame, texts));
}

function code(frame: string, texts: readonly string[]): HTMLElement | false {
  const lines = (JSON.parse(frame) as PageLine[]).map((line, index, all) => codeLine(line, texts, all[index - 1]));
  return lines.length > 0 && element('pre', '', ...lines);
}

function codeLine(
  [number, index, start, end]: PageLine,
  texts: readonly string[],
  previous: PageLine | undefined,
): HTMLElement {
  const text = texts[index] ?? '';
  const parts =
    start === undefined ? [text] : [text.slice(0, start), element('mark', '', text.slice(start, end)), text.slice(end)];
  const line = element(
    'span',
    start === undefined ? 'line' : 'line own',
    element('span', 'number', String(number)),
    element('code', '', ...parts),
  );
  line.classList.toggle('after-gap', previous !== undefined && number > previous[0] + 1);
  return line;
}
