import {button, count, element, figure} from './dom.js';
import {type Group, largestFirst, SEVERITIES} from './problems.js';

/** On a narrow screen the charts stand above the list, and must not push it out of sight. */
const FIRST_BARS = matchMedia('(width <= 1000px)').matches ? 3 : 8;
const MORE_BARS = 50;

/** A bar for each of the largest groups. A bar is a button that filters by its group. */
export class Chart {
  readonly #root: HTMLElement;
  readonly #noun: string;
  readonly #choose: (name: string) => void;
  #limit = FIRST_BARS;

  constructor(root: HTMLElement, noun: string, choose: (name: string) => void) {
    this.#root = root;
    this.#noun = noun;
    this.#choose = choose;
  }

  draw(groups: readonly Group[], chosen: string): void {
    const ranked = largestFirst(groups);
    const shown = ranked.filter(({name}, index) => index < this.#limit || name === chosen);
    const largest = ranked[0]?.problems.length ?? 1;
    const bars = shown.map(group => this.#bar(group, largest, group.name === chosen));
    const left = ranked.length - shown.length;
    const more = button(
      'link',
      () => {
        this.#limit += MORE_BARS;
        this.draw(groups, chosen);
        this.#root.querySelectorAll('button')[shown.length]?.focus();
      },
      count(left, `more ${this.#noun}`),
    );

    // The bar that was pressed is replaced, and the keyboard must not lose its place.
    const focused = this.#root.querySelector<HTMLButtonElement>('.bar:focus')?.value;
    this.#root.replaceChildren(...bars, ...(left > 0 ? [more] : []));
    bars.find(({value}) => value === focused)?.focus({preventScroll: true});
  }

  #bar(group: Group, largest: number, isChosen: boolean): HTMLButtonElement {
    const {name, problems} = group;
    const present = SEVERITIES.filter(severity => group[severity] > 0);
    const track = element(
      'span',
      'track',
      ...present.map(severity => {
        const part = element('span', severity);
        part.style.width = `${(group[severity] / largest) * 100}%`;
        return part;
      }),
    );
    const label = element('span', `name ${this.#noun}-name`, element('bdi', '', name));
    const bar = button(
      'bar',
      () => this.#choose(isChosen ? '' : name),
      label,
      element('span', 'amount', figure(problems.length)),
      track,
    );
    bar.value = name;
    bar.title = `${name}: ${present.map(severity => count(group[severity], severity)).join(', ')}`;
    bar.setAttribute('aria-pressed', String(isChosen));
    return bar;
  }
}
