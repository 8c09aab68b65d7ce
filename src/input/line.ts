import {classify, type Meaning} from './classify.js';

/** One line of text. */
export class Line {
  /** Without its colour and prefix. */
  readonly text: string;
  /** As it came. */
  readonly original: string;
  #meaning: Meaning | undefined;

  constructor(text: string, original = text) {
    this.text = text;
    this.original = original;
  }

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** What it is if no format reads it. */
  get meaning(): Meaning {
    return this.#meaning ??= classify(this.text);
  }

  get indent(): number {
    return this.text.length - this.text.trimStart().length;
  }
}
