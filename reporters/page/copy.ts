import {button, byId, element} from './dom.js';

const CONFIRMATION_MS = 1500;

export function copyButton(text: string): HTMLButtonElement {
  const confirm = (isCopied: boolean) => {
    node.textContent = isCopied ? 'Copied' : 'Not copied';
    byId('announcement', HTMLElement).textContent = `${node.textContent}: ${text}`;
    setTimeout(() => (node.textContent = 'Copy'), CONFIRMATION_MS);
  };
  const node = button('copy', () => void copy(text, node).then(confirm), 'Copy');
  node.title = `Copy ${text}`;
  node.setAttribute('aria-label', 'Copy place');
  return node;
}

async function copy(text: string, pressed: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copySelected(text, pressed);
  }
}

/** A page that a CI server sends over plain http has no `navigator.clipboard`. */
function copySelected(text: string, pressed: HTMLElement): boolean {
  const field = Object.assign(element('textarea', 'unseen'), {value: text, readOnly: true});
  pressed.after(field);
  field.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else copies over plain http
  const isCopied = document.execCommand('copy');
  field.remove();
  pressed.focus({preventScroll: true});
  return isCopied;
}
