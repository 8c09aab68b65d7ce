import {MAX_LINE, overLimit} from '../model/limits.js';

/** The lines of each chunk, with their ends. They stay bytes, as only the reader knows their encoding. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer[]> {
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const lines = [];
    let start = 0;
    for (let end = bytes.indexOf('\n', rest.length); end !== -1; end = bytes.indexOf('\n', start)) {
      lines.push(bytes.subarray(start, (start = end + 1)));
    }
    rest = bytes.subarray(start);
    if (rest.length > MAX_LINE) throw overLimit('line');
    yield lines;
  }
  if (rest.length > 0) yield [rest];
}
