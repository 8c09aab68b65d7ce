import {classify, declaredMeaning, type Meaning, windowOf} from '../../guard/record/classify.js';

/** One line of text. */
export class Line {
  /** Without its colour and prefix. */
  readonly text: string;
  /** As it came. */
  readonly original: string;
  #meaning: Meaning | undefined;
  #declared: Meaning | null | undefined;

  constructor(text: string, original = text) {
    this.text = text;
    this.original = original;
  }

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** What it is if no format reads it. */
  get meaning(): Meaning {
    return (this.#meaning ??= classify(this.text, this.declared));
  }

  /** The kind that a tool's pattern gives it, which costs a fraction of its meaning. */
  get declared(): Meaning | null {
    if (this.#declared === undefined) this.#declared = declaredMeaning(windowOf(this.text));
    return this.#declared;
  }

  get indent(): number {
    return this.text.length - this.text.trimStart().length;
  }
}
