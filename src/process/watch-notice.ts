import {ownLine} from '../config/own-line.js';
import type {Registry} from '../tools/lookup/registry.js';
import type {Screen} from './screen.js';

/** A watcher announces itself at its start, so a long input costs no more than a short one. */
const HEAD_BYTES = 4096;
/** Every watcher's first banner has one of these. Most input has none, which saves loading the banners. */
const HINTS = ['watch', 'Watch', '[Running'];

/** Passes the chunks on, and says so once if they start with a watcher's banner: their end will never come. */
export async function* noticingWatch(
  chunks: AsyncIterable<Buffer>,
  tools: Registry,
  {err}: Screen,
  label?: string,
): AsyncGenerator<Buffer> {
  let head: string | undefined = '';
  for await (const chunk of chunks) {
    if (head !== undefined) {
      const text: string = head + chunk.toString('utf8', 0, HEAD_BYTES);
      const mayWatch = HINTS.some(hint => text.includes(hint));
      const notice = mayWatch ? (await import('../watch/banners.js')).watchNotice(text, label, tools) : undefined;
      if (notice !== undefined) err(ownLine(notice));
      head = notice === undefined && text.length < HEAD_BYTES ? text : undefined;
    }
    yield chunk;
  }
}
