import {button, byId, count, element, figure, NARROW} from './dom.js';
import {type Group, largestFirst, SEVERITIES} from './problems.js';

const FIRST_BARS = 8;
const MORE_BARS = 50;

/** A bar for each of the largest groups. A bar is a button that filters by its group, and the heading folds them all. */
export class Chart {
  readonly #root: HTMLElement;
  readonly #noun: string;
  readonly #choose: (name: string) => void;
  #limit = FIRST_BARS;

  constructor(noun: 'rule' | 'file', choose: (name: string) => void) {
    this.#root = byId(`${noun}-chart`, HTMLElement);
    this.#noun = noun;
    this.#choose = choose;

    const heading = byId(`by-${noun}`, HTMLButtonElement);
    const setOpen = (isOpen: boolean) => {
      this.#root.hidden = !isOpen;
      heading.setAttribute('aria-expanded', String(isOpen));
    };
    setOpen(!NARROW.matches);
    heading.addEventListener('click', () => setOpen(heading.getAttribute('aria-expanded') === 'false'));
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
