import {isCaretLine} from '../../shapes/follow.js';
import {type Classifier, windowOf} from '../../guard/record/classify.js';
import {JsonRecords} from '../documents/json-records.js';
import {JsonSplitter} from '../documents/json-splitter.js';
import {Line} from '../lines/line.js';
import type {Document, Reading} from '../reading.js';
import {textUnder} from './prefix.js';
import {TaskFolder} from './task-folder.js';
import {taskOutputs} from './task-output.js';
import {TaskSection} from './task-section.js';
import {TextReader} from '../text/text-reader.js';
import {XmlSplitter} from '../documents/xml-splitter.js';

// By how a document starts, and strictly enough that `[12:00] Starting` and `[id].js:1:1:` are text.
const JSON_START = /^\s*(?:\[\s*(?:\]|$|\[\s*(?:[[\]{]|$)|\{\s*(?:["}]|$))|\{\s*(?:["}]|$))/;
const XML_START = /^\s*<(\?xml|[\w-]+)(?:[\s/>]|$)/;
const LONE_BRACKET = /^\s*(?:\[|\{|\[\s*\{)\s*$/;
const UNEXPLAINED = new Set(['unknown', 'count', 'suspect', 'crash']);

/** `text-or-document`: `first` starts a document, unless the next line shows it to be source code or other text. */
type State = {name: 'text'} | {name: 'text-or-document'; first: Line} | {name: 'document'; document: Document};

const TEXT: State = {name: 'text'};

/** A tool's own line may start like a prefix, as `ld: error: ` does. A pattern that lets any prefix pass tells nothing. */
function isDeclaredWhole(line: string, rest: string, classifier: Classifier): boolean {
  const meaning = classifier.declared(windowOf(line));
  return meaning !== null && meaning !== classifier.declared(windowOf(rest));
}

/** Reads the output of one task: text and whole documents, in any order. */
export class TaskReader {
  /** Its labels, each followed by a line feed unless it is of the form `name: `. */
  readonly name: string;
  readonly #reading: Reading;
  readonly #text: TextReader;
  readonly #folder: TaskFolder;
  readonly #section: TaskSection;
  readonly #settle = () => this.#text.settle();
  #previous = '';
  #records: JsonRecords | undefined;
  #state = TEXT;

  constructor(reading: Reading, name: string) {
    const labels = name.split('\n').filter(Boolean);
    this.name = name;
    this.#folder = new TaskFolder(reading.places, labels, reading);
    this.#section = new TaskSection(reading, labels, this.#folder);
    this.#reading = {...reading, outputOf: taskOutputs(reading, labels, this.#folder, this.#section)};
    this.#text = new TextReader(this.#reading);
  }

  get inDocument(): boolean {
    return this.#state.name === 'document';
  }

  line(line: Line): void {
    const {text} = line;
    if (this.#state.name === 'text-or-document') {
      if (line.isBlank) return;
      this.#decide(text);
    }
    const kind = this.inDocument ? undefined : this.#documentKind(line.unindented);
    if (!this.inDocument) this.#section.follow(line, this.#settle);
    if (!this.inDocument && kind !== 'json' && line.mayBeOfRunner)
      this.#folder.follow(text, this.#previous, this.#settle);
    this.#previous = text;
    if (this.inDocument) this.#documentLine(text);
    else if (!kind || this.#text.continuesBlock(text)) this.#text.line(line);
    else if (this.#text.rows.expectsSource || LONE_BRACKET.test(text))
      this.#state = {name: 'text-or-document', first: line};
    else this.#documentLine(text);
  }

  /** A line that is known to be no part of a document. */
  textLine(line: Line): void {
    this.#decide(line.text);
    this.#text.line(line);
  }

  get isIndented(): boolean {
    return this.#section.isIndented;
  }

  /** If the line has this reader's labels, takes out the indent that a runner has put behind them. */
  unindent(line: string): string {
    const text = textUnder(this.name, line);
    return text ? line.slice(0, -text.length) + this.#section.unindent(text) : line;
  }

  continuesBlock(text: string): boolean {
    return this.#state.name === 'text' && this.#text.continuesBlock(text);
  }

  /** Given the start of a long line: opens the document that it starts. Returns whether `feed` can take the line. */
  enterDocument(head: string): boolean {
    this.#decide(head);
    return this.inDocument || this.#open(head);
  }

  /** Returns what follows the document's end, or undefined if it goes on. */
  feed(text: string): string | undefined {
    const end = this.#state.name === 'document' ? this.#state.document.write(text) : 0;
    if (end === -1) return undefined;
    this.#state = TEXT;
    return text.slice(end);
  }

  /** Whether the text is a linter's or a task runner's, so that whatever stood before it in `line` was a prefix. */
  recognises(text: string, line: string): boolean {
    const {rows} = this.#text;
    const {formats, detector, classifier, tools} = this.#reading;
    if (this.inDocument || this.#isOwnRowWhole(line, text)) return false;
    // The name of a hook may have a colon in it.
    if (this.#section.isHeader(line)) return false;
    if (tools.signals.tests.find(text.trim())) return true;
    if (this.#documentKind(text) !== undefined || rows.isRow(text)) return true;
    if (rows.isInMessage || isDeclaredWhole(line, text, classifier)) return false;
    if (/\w\.\w/.test(text) && text.startsWith(' ') && formats.isHeading(text)) return true;
    if (detector.startsBlock(line)) return false;
    if (detector.startsBlock(text)) return !rows.isRow(line);
    if (classifier.classify(text) === 'crash') return classifier.classify(line) !== 'crash';
    return text.trim() === '' || formats.isHeading(text) || !UNEXPLAINED.has(classifier.classify(text));
  }

  /** Whether a tool prints this line as it is, with its leading level. `rest` is what follows the level. */
  knowsWithLevel(line: string, rest: string): boolean {
    if (this.inDocument) return false;
    if (this.#text.isMarked(line)) return true;
    return this.#reading.classifier.declared(windowOf(line)) !== null && !this.#text.rows.isRow(rest);
  }

  settle(): void {
    this.#text.settle();
  }

  end(): void {
    this.#decide(undefined);
    if (this.#state.name === 'document') throw this.#state.document.cutShort();
    this.abandon();
  }

  /** Gives up the issues that were waiting for more input. */
  abandon(): void {
    this.#text.settle();
    this.#records?.end();
  }

  /** In `a.md: b.png: missing`, a user's pattern may fit the end as well as the whole. A task is not named after a file. */
  #isOwnRowWhole(line: string, end: string): boolean {
    const {detector, places} = this.#reading;
    if (!detector.isOwnRow(line)) return false;
    return !detector.isOwnRow(end) || places.isFile(line.slice(0, line.length - end.length).replace(/: ?$/, ''));
  }

  #decide(next: string | undefined): void {
    if (this.#state.name !== 'text-or-document') return;
    const {first} = this.#state;
    this.#state = TEXT;
    const isSource = next !== undefined && isCaretLine(next);
    const isStrayBracket = next !== undefined && LONE_BRACKET.test(first.text) && !JSON_START.test(first.text + next);
    if (isSource || isStrayBracket) this.#text.line(first);
    else this.#documentLine(first.text);
  }

  #documentLine(line: string): void {
    let rest: string | undefined = `${line}\n`;
    while (rest !== undefined && rest !== '\n' && (this.inDocument || this.#open(rest))) {
      rest = this.feed(rest)?.replace(/^[\uFEFF\0]+/, '');
    }
    const after = rest?.slice(0, -1);
    if (after) this.#text.line(new Line(this.#reading.classifier, after));
  }

  #open(text: string): boolean {
    const kind = this.#documentKind(text);
    if (!kind) return false;
    this.#text.settle();
    const document =
      kind === 'json'
        ? new JsonSplitter((this.#records ??= new JsonRecords(this.#reading)))
        : new XmlSplitter(this.#reading);
    this.#state = {name: 'document', document};
    return true;
  }

  #documentKind(text: string): 'json' | 'xml' | undefined {
    let at = 0;
    while (text.charCodeAt(at) <= 0x20) at++;
    const first = text[at];
    if (first !== '[' && first !== '{' && first !== '<') return undefined;
    const {formats} = this.#reading;
    if (JSON_START.test(text) && formats.json.length > 0) return 'json';
    const name = XML_START.exec(text)?.[1];
    if (name === undefined || formats.xml.length === 0) return undefined;
    return name === '?xml' || formats.xml.some(({parser}) => parser.roots.includes(name)) ? 'xml' : undefined;
  }
}
