import {detach} from './strings.js';

const MAX_REMEMBERED = 10_000;
const MAX_KEY = 300;
/** How many calls go straight through, once most keys have turned out to be new. */
const PAUSE = 200_000;
/** For a result that takes hardly longer to compute than to store. */
export const SHORT_TRIAL = 500;

/**
 * For text that usually repeats, such as messages. It costs little where that does not hold, which it judges after
 * `trial` new keys.
 */
export function rememberShort<Result extends object | string | null>(
  compute: (key: string) => Result,
  trial = MAX_REMEMBERED,
): (key: string) => Result {
  let calls = 0;
  let misses = 0;
  const remembered = remember(key => {
    if (++misses === trial) {
      calls = calls < misses * 3 ? -PAUSE : 0;
      misses = 0;
    }
    return compute(key);
  });
  return key => (++calls <= 0 || key.length > MAX_KEY ? compute(key) : remembered(key));
}

/** Keeps results by argument. It starts afresh when full, so that memory stays flat. */
export function remember<Result extends object | string | number | boolean | null>(
  compute: (key: string) => Result,
): (key: string) => Result {
  const results = new Map<string, Result>();
  return key => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size === MAX_REMEMBERED) results.clear();
      const own = detach(key);
      results.set(own, (result = compute(own)));
    }
    return result;
  };
}
