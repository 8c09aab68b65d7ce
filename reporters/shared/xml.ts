import onDemand from '../../src/model/on-demand.cjs';
import {inPieces} from './pieces.js';

export interface XmlNode {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly XmlNode[];
  readonly text?: string;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

const js2xml = onDemand.xmlWriter();

const SUSPECT = /[^ !$%(-;=?-~]/;
const ILLEGAL = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/g;
// A parser turns a literal tab or newline in an attribute into a space. `##[` starts a CI log command.
const SPECIAL = /[&<>"\t\n\r\x7F-\x9F\u2028]|#(?=#(?:vso|teamcity)?\[)/gi;
const ENTITIES: Readonly<Record<string, string>> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'};

/** One element with a final newline, by default indented as a child of the root. */
export function xmlElement(node: XmlNode, indent = '  '): string {
  // All escaping is ours: xml-js escapes only quotes in attributes.
  // In text it would escape our `&` again, so NUL stands in.
  const xml = js2xml({elements: [toElement(node)]}, {spaces: 2, textFn: text => text.replaceAll('\0', '&')});
  return `${indent}${xml.replaceAll('\n', `\n${indent}`)}\n`;
}

/** A child of the root with one child an item. `toChild` gives its whole line, as xml-js is slow on so many. */
export function xmlList<Item>(
  parent: XmlNode,
  items: readonly Item[],
  toChild: (item: Item) => string,
): Iterable<string> {
  const startTag = xmlElement(parent).replace(/\/>\n$/, '>\n');
  return inPieces(startTag, items, toChild, `  </${parent.name}>\n`);
}

/** Makes text safe inside an attribute or an element. Characters that XML 1.0 forbids become U+FFFD. */
export function escapeXml(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text
    .toWellFormed()
    .replaceAll(ILLEGAL, '\uFFFD')
    .replaceAll(SPECIAL, character => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function toElement({name, attributes = {}, children, text}: XmlNode): object {
  const escaped: Record<string, string | number | undefined> = {};
  for (const key in attributes) {
    const value = attributes[key];
    escaped[key] = typeof value === 'string' ? escapeXml(value) : value;
  }
  const elements =
    text === undefined ? children?.map(toElement) : [{type: 'text', text: escapeXml(text).replaceAll('&', '\0')}];
  return {type: 'element', name, attributes: escaped, elements};
}
