import {ownLine} from '../engine.js';
import type {Screen} from './screen.js';

/** A watcher announces itself at its start, so a long input costs no more than a short one. */
const HEAD_BYTES = 4096;

/** Passes the chunks on, and says so once if they start with a watcher's banner: their end will never come. */
export async function* noticingWatch(chunks: AsyncIterable<Buffer>, {err}: Screen, label?: string): AsyncGenerator<Buffer> {
  let head: string | undefined = '';
  for await (const chunk of chunks) {
    if (head !== undefined) {
      head += chunk.toString('latin1', 0, HEAD_BYTES - head.length);
      const notice = /watch|running/i.test(head) ? (await import('../watch/banners.js')).watchNotice(head, label) : undefined;
      if (notice !== undefined) err(ownLine(notice));
      if (notice !== undefined || head.length >= HEAD_BYTES) head = undefined;
    }
    yield chunk;
  }
}
