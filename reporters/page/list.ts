import {Batches} from './batches.js';
import {count, element, NARROW} from './dom.js';
import {type Group, type Problem, SEVERITIES} from './problems.js';

const BATCH = 50;
const MORE_IN_FILE = 200;

/** The problems under their files. More files are drawn as the end comes into view. */
export class List {
  readonly #root: HTMLElement;
  readonly #drawRow: (problem: Problem) => HTMLElement;
  /** The names of the files that the reader has folded. They outlast a change of filter. */
  readonly #folded = new Set<string>();
  readonly #rows = new Map<Problem, HTMLElement>();
  readonly #observer = new IntersectionObserver(
    entries => {
      // On a narrow screen the charts are below the list, and an endless list would keep them out of reach.
      if (!NARROW.matches && entries.some(({isIntersecting}) => isIntersecting)) this.#drawMore();
    },
    {rootMargin: '600px'},
  );

  #sections: Batches<Group> | undefined;

  constructor(root: HTMLElement, drawRow: (problem: Problem) => HTMLElement) {
    this.#root = root;
    this.#drawRow = drawRow;
  }

  /** `wanted` is a problem that must be among those drawn, however far down the list it is. */
  draw(files: readonly Group[], wanted?: Problem): void {
    if (wanted) this.#folded.delete(wanted.file);
    this.#rows.clear();
    const body = element('div', '');
    const wantedFile = files.findIndex(({name}) => name === wanted?.file);
    this.#sections = new Batches(body, {
      items: files,
      start: firstToDraw(files, wantedFile, rowsOfFile),
      noun: 'file',
      where: '',
      draw: file => this.#section(file, wanted),
      rowsOf: rowsOfFile,
      rowsPerPress: BATCH,
    });
    if (files.length === 0) body.append(element('p', 'empty', 'No problem matches these filters.'));
    this.#root.style.minHeight = '';
    this.#root.replaceChildren(this.#sections.earlier, body, this.#sections.later);
    this.#drawMore();
  }

  /** Marks a problem as the one that the address names, and returns its row. */
  mark(problem: Problem): HTMLElement | undefined {
    this.#root.querySelector('[aria-current]')?.removeAttribute('aria-current');
    const row = this.#rows.get(problem);
    row?.setAttribute('aria-current', 'true');
    return row;
  }

  #drawMore(): void {
    if (!this.#sections) return;
    this.#sections.drawLater(BATCH);
    // Observing afresh reports again if the end is still in view.
    this.#observer.disconnect();
    if (!this.#sections.later.hidden) this.#observer.observe(this.#sections.later);
  }

  #section(file: Group, wanted: Problem | undefined): HTMLElement {
    const body = element('ol', '');
    const rows = new Batches(body, {
      items: file.problems,
      start: firstToDraw(file.problems, wanted ? file.problems.indexOf(wanted) : -1, () => 1),
      noun: 'problem',
      where: ' in this file',
      draw: problem => {
        const row = this.#drawRow(problem);
        this.#rows.set(problem, row);
        return row;
      },
      rowsOf: () => 1,
      rowsPerPress: MORE_IN_FILE,
    });
    rows.drawLater(BATCH);

    const heading = drawHeading(file);
    const section = element('details', '', heading, rows.earlier, body, rows.later);
    section.open = !this.#folded.has(file.name);
    heading.addEventListener('click', event => {
      event.preventDefault();
      this.#keepInPlace(heading, () => (section.open = !section.open));
      if (section.open) this.#folded.delete(file.name);
      else this.#folded.add(file.name);
    });
    return section;
  }

  /** A heading that sticks to the top would fly back to the start of its file once the file is folded. */
  #keepInPlace(heading: HTMLElement, change: () => void): void {
    const {top} = heading.getBoundingClientRect();
    change();
    const distance = heading.getBoundingClientRect().top - top;
    if (distance === 0) return;
    // Near the end of the list, too little may be left to scroll that far.
    this.#root.style.minHeight = `${innerHeight + distance - this.#root.getBoundingClientRect().top}px`;
    scrollBy(0, heading.getBoundingClientRect().top - top);
  }
}

function rowsOfFile({problems}: Group): number {
  return problems.length;
}

/** A list starts at its top, unless the first batch would not reach the wanted item. */
function firstToDraw<Item>(items: readonly Item[], wanted: number, rowsOf: (item: Item) => number): number {
  if (wanted === -1) return 0;
  const rowsAbove = items.slice(0, wanted).reduce((sum, item) => sum + rowsOf(item), 0);
  return rowsAbove < BATCH ? 0 : wanted;
}

function drawHeading(file: Group): HTMLElement {
  const counts = SEVERITIES.filter(severity => file[severity] > 0).map(severity =>
    element('span', `count ${severity}`, count(file[severity], severity)),
  );
  const folderEnd = file.name.lastIndexOf('/') + 1;
  const folder = element('span', 'folder', file.name.slice(0, folderEnd));
  return element('summary', '', element('span', 'path', folder, file.name.slice(folderEnd)), ...counts);
}
