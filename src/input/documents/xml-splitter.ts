import {MalformedInput} from '../../model/errors.js';
import {MAX_NESTING, overLimit} from '../../model/limits.js';
import type {ParserOutput, XmlElement, XmlParser} from '../../model/parser.js';
import {detach, excerpt} from '../../model/strings.js';
import {checkedOutput} from './lost-fields.js';
import {PendingText} from './pending-text.js';
import type {Document, Reading} from '../reading.js';

const DELIMITED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
const TAG_STOP = /["'>]/g;
const TAG_NAME = /^<([^\s/>]+)/;
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const ENTITY = /&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|(lt|gt|amp|quot|apos));/g;
const NAMED: Readonly<Record<string, string>> = {lt: '<', gt: '>', amp: '&', quot: '"', apos: "'"};

/**
 * Reads one XML document, element by element. It is no general XML parser: it expands no entity of a DTD, and it takes
 * a bare `&` as it is. JSHint writes those in paths, and sax then loses the attribute's closing quote.
 */
export class XmlSplitter implements Document {
  readonly #reading: Reading;
  readonly #pending = new PendingText();
  readonly #open: {name: string; attributes: Record<string, string>; text: string; parent: XmlElement | undefined}[] =
    [];
  #format: {parser: XmlParser; output: ParserOutput} | undefined;
  /** The first characters of the markup being read, which tell its kind. Undefined between markup. */
  #head: string | undefined;
  #quote = '';

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  write(text: string): number {
    for (let at = 0; at < text.length;) {
      const inMarkup = this.#head !== undefined;
      const end = inMarkup ? this.#markupEnd(text, at) : text.indexOf('<', at);
      if (end === -1) {
        this.#pending.add(text.slice(at));
        break;
      }
      const piece = this.#pending.take(text.slice(at, end));
      this.#head = inMarkup ? undefined : '';
      at = end;
      if (!inMarkup) this.#text(decode(piece));
      else if (this.#markup(piece)) return at;
    }
    return -1;
  }

  cutShort(): Error {
    return new MalformedInput(
      'the XML is incomplete: the input ends inside it. The linter may have crashed, or its output was cut short.',
    );
  }

  #markupEnd(text: string, at: number): number {
    const head = (this.#head = `${this.#head ?? ''}${text.slice(at, at + 9)}`.slice(0, 9));
    const closer =
      head[1] === '!' || head[1] === '?' ? DELIMITED.find(([opener]) => head.startsWith(opener))?.[1] : undefined;
    if (closer === undefined) return this.#tagEnd(text, at);
    const before = this.#pending.tail.slice(1 - closer.length);
    const across = (before + text.slice(at, at + closer.length - 1)).indexOf(closer);
    const found = across === -1 ? text.indexOf(closer, at) : at + across - before.length;
    return across === -1 && found === -1 ? -1 : found + closer.length;
  }

  #tagEnd(text: string, start: number): number {
    for (let at = start; ;) {
      if (this.#quote !== '') {
        at = text.indexOf(this.#quote, at) + 1;
        if (at === 0) return -1;
        this.#quote = '';
      }
      TAG_STOP.lastIndex = at;
      if (!TAG_STOP.test(text)) return -1;
      at = TAG_STOP.lastIndex;
      if (text[at - 1] === '>') return at;
      this.#quote = text.charAt(at - 1);
    }
  }

  #text(text: string): void {
    if (text.trim() === '') return;
    const element = this.#open.at(-1);
    if (!element) throw invalid(`it has "${excerpt(text, 60)}" before its first element`);
    // The root's text would grow with the document, and no format uses it.
    if (element.parent) element.text += detach(text);
  }

  /** Returns whether it ends the document. */
  #markup(markup: string): boolean {
    if (markup.startsWith('<![CDATA[')) this.#text(markup.slice(9, -3));
    if (markup[1] === '!' || markup[1] === '?') return false;
    if (markup[1] === '/') return this.#close(markup.slice(2, -1).trim());

    const {name, attributes} = parseTag(detach(markup));
    const parent = this.#open.at(-1);
    if (!parent) this.#chooseFormat(name, markup);
    if (this.#open.push({name, attributes, text: '', parent}) > MAX_NESTING) throw overLimit('nesting');
    return markup.endsWith('/>') && this.#close(name);
  }

  #chooseFormat(root: string, markup: string): void {
    const {formats, outputOf, log} = this.#reading;
    const format = formats.xml.find(({parser}) => parser.roots.includes(root));
    this.#format = format && {parser: format.parser, output: checkedOutput(outputOf(format), format.name, log)};
    if (!format) log.foreign('XML', markup);
  }

  #close(name: string): boolean {
    const element = this.#open.pop();
    if (element?.name !== name)
      throw invalid(
        `</${excerpt(name, 40)}> does not close ${element ? `<${excerpt(element.name, 40)}>` : 'anything'}`,
      );
    this.#format?.parser.element(element, this.#format.output);
    if (element.parent) return false;
    if (this.#format) this.#reading.log.document();
    return true;
  }
}

function parseTag(tag: string): {name: string; attributes: Record<string, string>} {
  const name = TAG_NAME.exec(tag)?.[1] ?? '';
  const attributes: Record<string, string> = {};
  let end = (ATTRIBUTE.lastIndex = name.length + 1);
  for (let match = ATTRIBUTE.exec(tag); match; match = ATTRIBUTE.exec(tag)) {
    attributes[match[1] ?? ''] = decode(match[2] ?? match[3] ?? '');
    end = ATTRIBUTE.lastIndex;
  }
  if (name === '' || !/^\s*\/?>$/.test(tag.slice(end))) throw invalid(`it has the tag ${excerpt(tag, 80)}`);
  return {name, attributes};
}

function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replaceAll(ENTITY, (entity, hex?: string, decimal?: string, name?: string) => {
    if (name !== undefined) return NAMED[name] ?? entity;
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

function invalid(detail: string): MalformedInput {
  return new MalformedInput(
    `the XML is invalid or cut short: ${detail}. Other output may be mixed into it: keep the linter's stderr apart, or let it write the report to a file.`,
  );
}
