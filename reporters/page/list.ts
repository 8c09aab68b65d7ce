import {NO_RULE} from '../../src/model/issue.js';
import type {PageLine, PagePlace} from '../shared/page-data.js';
import {button, count, element} from './dom.js';
import {type Group, NO_TOOL, type Problem, SEVERITIES} from './problems.js';

/** Only this many rows are drawn at a time, so that a filter costs the same on any size of report. */
const BATCH = 50;
const MORE_IN_FILE = 200;

/** The problems under their files. More files are drawn as the end comes into view. */
export class List {
  readonly #root: HTMLElement;
  readonly #showsTool: boolean;
  readonly #more = button('more', () => this.#drawMore()?.querySelector('summary')?.focus());
  readonly #observer = new IntersectionObserver(
    entries => {
      if (entries.some(({isIntersecting}) => isIntersecting)) this.#drawMore();
    },
    {rootMargin: '600px'},
  );

  #files: readonly Group[] = [];
  #drawn = 0;

  constructor(root: HTMLElement, showsTool: boolean) {
    this.#root = root;
    this.#showsTool = showsTool;
  }

  draw(files: readonly Group[]): void {
    this.#files = files;
    this.#drawn = 0;
    this.#root.replaceChildren(
      ...(files.length === 0 ? [element('p', 'empty', 'No problem matches these filters.')] : []),
      this.#more,
    );
    this.#drawMore();
  }

  /** Returns the first of the new sections. */
  #drawMore(): HTMLElement | undefined {
    const sections = [];
    for (let rows = 0, file; rows < BATCH && (file = this.#files[this.#drawn]); this.#drawn++) {
      sections.push(this.#section(file));
      rows += file.problems.length;
    }
    this.#more.before(...sections);
    const left = this.#files.length - this.#drawn;
    this.#more.textContent = `Show more (${count(left, 'file')} left)`;
    this.#more.hidden = left === 0;
    // Observing afresh reports again if the end is still in view.
    this.#observer.disconnect();
    if (left > 0) this.#observer.observe(this.#more);
    return sections[0];
  }

  #section(file: Group): HTMLElement {
    const counts = SEVERITIES.filter(severity => file[severity] > 0).map(severity =>
      element('span', `count ${severity}`, count(file[severity], severity)),
    );
    const folderEnd = file.name.lastIndexOf('/') + 1;
    const name = element(
      'span',
      'path',
      element('span', 'folder', file.name.slice(0, folderEnd)),
      file.name.slice(folderEnd),
    );
    const rows = element('ol', '');
    const more = button('more', () => addRows(MORE_IN_FILE)?.focus());
    const addRows = (amount: number) => {
      const added = file.problems
        .slice(rows.childElementCount, rows.childElementCount + amount)
        .map(problem => this.#row(problem));
      rows.append(...added);
      const left = file.problems.length - rows.childElementCount;
      more.textContent = `Show more (${count(left, 'problem')} left in this file)`;
      more.hidden = left === 0;
      return added[0];
    };
    addRows(BATCH);
    const section = element('details', '', element('summary', '', name, ...counts), rows, more);
    section.open = true;
    return section;
  }

  #row(problem: Problem): HTMLElement {
    const {severity, position, message, rule, link, tool, fixable, unsafe, frame, help, related = [], texts} = problem;
    const tags = element(
      'span',
      'tags',
      fixable && (unsafe ? element('span', 'tag', 'unsafe fix') : element('span', 'tag fix', 'fixable')),
      this.#showsTool && tool !== NO_TOOL && element('span', 'tag', tool),
      rule !== NO_RULE && ruleName(rule, link),
    );
    const head = element(
      'div',
      'head',
      element('span', 'severity', severity),
      element('span', 'position', position),
      element('span', 'message', message),
      tags,
    );
    const places = related.map(place => relatedPlace(place, texts));
    const advice = help !== '' && element('p', 'help', help);
    const row = element('li', `issue ${severity}`, head, code(frame, texts), ...places, advice);
    row.tabIndex = -1;
    return row;
  }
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
    element('span', 'remark', texts[message] ?? ''),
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
