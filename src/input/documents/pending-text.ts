import {LintpipeError} from '../../model/errors.js';
import {MAX_RECORD, overLimit} from '../../model/limits.js';

const ON_HEAP = 8 * 1024 * 1024;
/** The record's text, the parsed record and its issues are on the heap at once. */
const HEAP_FACTOR = 3;

/** The text of one unfinished record. A large one waits outside the heap, so that the limit is met before memory runs out. */
export class PendingText {
  #text = '';
  #spilled: Buffer[] = [];
  #spilledBytes = 0;
  /** The last characters added. */
  #tail = '';

  add(text: string): void {
    this.#text += text;
    this.#tail = text.length >= 64 ? text.slice(-64) : (this.#tail + text).slice(-64);
    if (this.#spilledBytes + this.#text.length > MAX_RECORD) throw overLimit('record');
    if (this.#text.length < ON_HEAP || !this.#tail.slice(-2).isWellFormed()) return;
    const bytes = Buffer.from(this.#text);
    this.#spilled.push(bytes);
    this.#spilledBytes += bytes.length;
    this.#text = '';
  }

  get tail(): string {
    return this.#tail;
  }

  /** All of the text with `last` after it, leaving it in place. */
  peek(last: string): string {
    if (this.#spilledBytes === 0) return this.#text + last;
    const {heap_size_limit: heap} = process.getBuiltinModule('node:v8').getHeapStatistics();
    const mib = Math.ceil((this.#spilledBytes + this.#text.length) / 2 ** 20);
    if (mib * 2 ** 20 * HEAP_FACTOR > heap) {
      throw new LintpipeError(
        'input',
        `one record of ${mib} MiB does not fit in Node's memory limit. Raise it with NODE_OPTIONS=--max-old-space-size=${mib * (HEAP_FACTOR + 1)}.`,
      );
    }
    return Buffer.concat([...this.#spilled, Buffer.from(this.#text + last)]).toString();
  }

  take(last: string): string {
    const text = this.peek(last);
    this.#text = '';
    this.#tail = '';
    if (this.#spilledBytes > 0) this.#spilled = [];
    this.#spilledBytes = 0;
    return text;
  }
}
