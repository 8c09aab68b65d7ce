import type {ParsedIssue} from '../../model/parser.js';
import {detach} from '../../model/strings.js';
import type {Registry} from '../../tools/lookup/registry.js';

/** Past this, a recap shows twice, which hides nothing. */
const MAX_KEYS = 50_000;

/** Tells what a build repeats at its end from what it says there for the first time. */
export class Recap {
  readonly #unrepeated = new Map<string, number>();
  /** The paths so far, by their last segment. */
  readonly #files = new Map<string, Set<string>>();
  readonly #tools: Registry;
  #hasBegun = false;

  constructor(tools: Registry) {
    this.#tools = tools;
  }

  /** Sees each line that is no part of a row. */
  line(text: string): void {
    this.#hasBegun ||= this.#tools.signals.recaps.find(text) !== undefined;
  }

  repeatsIssue({file, line, column, severity, message}: ParsedIssue): boolean {
    const rest = [line, column, severity, String(message).split('\n', 1)[0]?.trim()].join('\0');
    return this.repeats(`${this.#spelling(String(file).replaceAll('\\', '/'), rest)}\0${rest}`);
  }

  /** Each earlier mention excuses one later one. */
  repeats(key: string): boolean {
    const count = this.#unrepeated.get(key) ?? 0;
    const isRepeat = this.#hasBegun && count > 0;
    if (count > 0 || this.#unrepeated.size < MAX_KEYS)
      this.#unrepeated.set(detach(key), isRepeat ? count - 1 : count + 1);
    return isRepeat;
  }

  /** A recap may give the end of a path that came whole before. */
  #spelling(file: string, rest: string): string {
    const name = file.slice(file.lastIndexOf('/') + 1);
    const known = this.#files.get(name) ?? new Set();
    if (this.#hasBegun && !known.has(file)) {
      const whole = [...known].find(other => other.endsWith(`/${file}`) && this.#unrepeated.get(`${other}\0${rest}`));
      if (whole !== undefined) return whole;
    }
    if (this.#unrepeated.size < MAX_KEYS && !known.has(file)) this.#files.set(detach(name), known.add(detach(file)));
    return file;
  }
}
