import {type Classifier, type Meaning, windowOf} from '../../guard/record/classify.js';
import {isCaretLine} from '../../shapes/follow.js';
import {hasGutter, isDiffLine, mayBeFrame} from '../../shapes/gutter.js';

/** One line of text. */
export class Line {
  /** Without its colour and prefix. */
  readonly text: string;
  /** As it came. */
  readonly original: string;
  readonly #classifier: Classifier;
  #unindented: string | undefined;
  #hasGutter: boolean | undefined;
  #isCarets: boolean | undefined;
  #meaning: Meaning | undefined;
  #declared: Meaning | null | undefined;

  constructor(classifier: Classifier, text: string, original = text) {
    this.#classifier = classifier;
    this.text = text;
    this.original = original;
  }

  /** A frame in minified code has an indent of thousands, so it is taken off only once. */
  get unindented(): string {
    return (this.#unindented ??= this.text.trimStart());
  }

  get isBlank(): boolean {
    return this.unindented === '';
  }

  /** It starts like a line of a code frame, as `12 | code` does. Such a line is never a task runner's or a test runner's. */
  get hasGutter(): boolean {
    return (this.#hasGutter ??= hasGutter(this.text) || isDiffLine(this.text));
  }

  /** A task runner prints its own lines at the margin. */
  get mayBeOfRunner(): boolean {
    return this.text !== '' && !this.text.startsWith(' ') && !this.hasGutter;
  }

  /** What it is if no format reads it. */
  get meaning(): Meaning {
    return (this.#meaning ??= this.#classifier.classify(this.unindented, this.declared));
  }

  /** What it is if no format reads it, and no finding stands above it whose frame it could be. */
  get meaningAlone(): Meaning {
    const {meaning, unindented} = this;
    return meaning === 'detail' && mayBeFrame(unindented) ? this.#classifier.classifyOutsideFrame(unindented) : meaning;
  }

  /** The kind that a tool's pattern gives it, which costs a fraction of its meaning. */
  get declared(): Meaning | null {
    if (this.#declared === undefined) this.#declared = this.#classifier.declared(windowOf(this.unindented));
    return this.#declared;
  }

  /** It is the underline of a code frame that has no gutter. */
  get isCarets(): boolean {
    return (this.#isCarets ??= isCaretLine(this.unindented));
  }

  get indent(): number {
    return this.text.length - this.unindented.length;
  }
}
