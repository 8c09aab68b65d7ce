import {OPTION_TYPES} from '../model/options.js';

/** Node's options for the stream, and words near one of ours that build scripts use for settings of their own. */
const OF_OTHERS =
  /^(?:readable|writable|objectMode$|highWaterMark$|include|(?:patch|state|status|start|stage|report)$)/;

/** What to tell a program about the keys of its options. */
export async function optionNotices(options: object): Promise<string[]> {
  const known = [...Object.keys(OPTION_TYPES), 'linter'];
  const unknown = Object.keys(options).filter(key => !known.includes(key) && !OF_OTHERS.test(key));
  return unknown.length === 0 ? [] : (await import('./misspelt.js')).misspellings(unknown, known);
}
