import {button, count} from './dom.js';

export interface BatchOptions<Item> {
  readonly items: readonly Item[];
  /** The index of the first item to draw. */
  readonly start: number;
  /** What the buttons call an item, and where they say that it is. */
  readonly noun: string;
  readonly where: string;
  readonly draw: (item: Item) => HTMLElement;
  /** How many rows an item takes. */
  readonly rowsOf: (item: Item) => number;
  readonly rowsPerPress: number;
}

/** Draws a part of a long list, with a button at each end for more. So a list costs the same at any length. */
export class Batches<Item> {
  readonly earlier = button('more earlier', () => focusFirst(this.#drawEarlier(this.#options.rowsPerPress)));
  readonly later = button('more', () => focusFirst(this.drawLater(this.#options.rowsPerPress)));
  readonly #root: HTMLElement;
  readonly #options: BatchOptions<Item>;
  #start: number;
  #end: number;

  constructor(root: HTMLElement, options: BatchOptions<Item>) {
    this.#root = root;
    this.#options = options;
    this.#start = options.start;
    this.#end = options.start;
  }

  drawLater(rows: number): HTMLElement[] {
    const added = this.#draw(this.#end, 1, rows);
    this.#end += added.length;
    this.#root.append(...added);
    this.#labelButtons();
    return added;
  }

  #drawEarlier(rows: number): HTMLElement[] {
    const added = this.#draw(this.#start - 1, -1, rows).reverse();
    this.#start -= added.length;
    this.#root.prepend(...added);
    this.#labelButtons();
    return added;
  }

  #draw(from: number, step: 1 | -1, rows: number): HTMLElement[] {
    const {items, draw, rowsOf} = this.#options;
    const drawn = [];
    for (let index = from, left = rows; left > 0; index += step) {
      const item = items[index];
      if (item === undefined) break;
      drawn.push(draw(item));
      left -= rowsOf(item);
    }
    return drawn;
  }

  #labelButtons(): void {
    const {items, noun, where} = this.#options;
    const left = items.length - this.#end;
    this.earlier.textContent = `Show earlier (${count(this.#start, noun)} above${where})`;
    this.earlier.hidden = this.#start === 0;
    this.later.textContent = `Show more (${count(left, noun)} left${where})`;
    this.later.hidden = left === 0;
  }
}

/** The button that was pressed may be gone, and the keyboard must not lose its place. */
function focusFirst([first]: readonly HTMLElement[]): void {
  (first?.querySelector('summary') ?? first)?.focus();
}
