import {byId, element, figure} from './dom.js';
import {type Filter, type Group, groupBy, type Problem, type Selection, SEVERITIES} from './problems.js';

/** The form above the list. It holds the whole filter but the file, which is chosen in a chart. */
export class Controls {
  readonly search = byId('search', HTMLInputElement);
  readonly #fixable = byId('fixable', HTMLInputElement);
  readonly #rule: Menu;
  readonly #tool: Menu;
  readonly #severities;
  readonly #problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    this.#problems = problems;
    this.#rule = new Menu(byId('rule', HTMLSelectElement), 'All rules', groupBy(problems, 'rule'));
    this.#tool = new Menu(byId('tool', HTMLSelectElement), 'All tools', groupBy(problems, 'tool'));
    this.#severities = SEVERITIES.filter(name => problems.some(({severity}) => severity === name)).map(name => {
      const box = Object.assign(element('input', ''), {type: 'checkbox'});
      const amount = element('span', 'amount');
      const label = `${name.charAt(0).toUpperCase()}${name.slice(1)}s `;
      byId('severities', HTMLElement).append(element('label', `chip ${name}`, box, label, amount));
      return {name, box, amount};
    });
  }

  read(): Omit<Filter, 'file'> {
    return {
      search: this.search.value,
      hidden: this.#severities.filter(({box}) => !box.checked).map(({name}) => name),
      rule: this.#rule.value,
      tool: this.#tool.value,
      fixable: this.#fixable.checked,
    };
  }

  draw(filter: Filter, {bySeverity, rules, tools}: Selection): void {
    // Setting the value would end an input method's composition.
    if (this.search.value !== filter.search) this.search.value = filter.search;
    for (const {name, box, amount} of this.#severities) {
      box.checked = !filter.hidden.includes(name);
      amount.textContent = figure(bySeverity[name]);
    }
    this.#rule.draw(rules, filter.rule);
    this.#tool.draw(tools, filter.tool);
    this.#fixable.checked = filter.fixable;
    byId('fixable-chip', HTMLElement).hidden = !filter.fixable && !this.#problems.some(({fixable}) => fixable);
  }
}

/** A menu of all rules or tools, each with the number of problems that choosing it would show. */
class Menu {
  readonly #select: HTMLSelectElement;
  readonly #any: string;
  readonly #names: readonly string[];

  constructor(select: HTMLSelectElement, any: string, groups: readonly Group[]) {
    this.#select = select;
    this.#any = any;
    this.#names = groups.map(({name}) => name);
  }

  get value(): string {
    return this.#select.value;
  }

  draw(groups: readonly Group[], chosen: string): void {
    const amounts = new Map(groups.map(({name, problems}) => [name, problems.length]));
    const amountOf = (name: string) => amounts.get(name) ?? 0;
    // An address from an earlier report may choose a name that this one lacks.
    const names = [...new Set([...this.#names, chosen])].filter(name => name !== '');
    const options = new DocumentFragment();
    options.append(new Option(this.#any, ''));
    for (const name of names.sort((a, b) => amountOf(b) - amountOf(a)))
      options.append(new Option(`${name} (${figure(amountOf(name))})`, name));
    this.#select.replaceChildren(options);
    this.#select.value = chosen;
  }
}
