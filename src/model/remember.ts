import {detach} from './strings.js';

const MAX_REMEMBERED = 10_000;

/** Keeps results by argument. It starts afresh when full, so that memory stays flat. */
export function remember<Result extends object | string | boolean | null>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return key => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size === MAX_REMEMBERED) results.clear();
      const own = detach(key);
      results.set(own, result = compute(own));
    }
    return result;
  };
}
