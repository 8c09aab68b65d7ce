type Child = Node | string | false;

/** Where page.css puts everything in one column. */
export const NARROW = matchMedia('(width <= 1000px)');

/** Strings become text nodes. No markup is ever parsed, which is what keeps a linter's text inert. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className !== '') node.className = className;
  node.append(...children.filter(child => child !== false));
  return node;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const node = element('button', className, ...children);
  node.type = 'button';
  node.addEventListener('click', onClick);
  return node;
}

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const node = document.getElementById(id);
  if (!(node instanceof kind)) throw new TypeError(`The page has no #${id}`);
  return node;
}

const NUMBER = new Intl.NumberFormat('en');

export function figure(amount: number): string {
  return NUMBER.format(amount);
}

export function count(amount: number, noun: string): string {
  return `${figure(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
