import type {ParsedIssue} from '../model/parser.js';
import {detach} from '../model/strings.js';
import {TOOLS} from '../tools/index.js';
import {anyOf} from './patterns.js';

/** Past this, a recap shows twice, which hides nothing. */
const MAX_KEYS = 50_000;

const startsRecap = anyOf(() => TOOLS.flatMap(({recap = []}) => recap));

/** Tells what a build repeats at its end from what it says there for the first time. */
export class Recap {
  readonly #unrepeated = new Map<string, number>();
  #hasBegun = false;

  /** Sees each line that is no part of a row. */
  line(text: string): void {
    this.#hasBegun ||= startsRecap(text);
  }

  repeatsIssue({file, line, column, severity, message}: ParsedIssue): boolean {
    return this.repeats([file, line, column, severity, String(message).split('\n', 1)[0]?.trim()].join('\0'));
  }

  /** Each earlier mention excuses one later one. */
  repeats(key: string): boolean {
    const count = this.#unrepeated.get(key) ?? 0;
    const isRepeat = this.#hasBegun && count > 0;
    if (count > 0 || this.#unrepeated.size < MAX_KEYS) this.#unrepeated.set(detach(key), isRepeat ? count - 1 : count + 1);
    return isRepeat;
  }
}
