import {createReadStream} from 'node:fs';
import {Decoder} from '../input/lines/decoder.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import {whyNotAllThere} from '../shards/all-there.js';
import {BlobReader, type MergeHost} from '../shards/blob-reader.js';

/** When a run of a blob is to be read: by its place in the whole job, and then by its shard. */
interface Turn {
  readonly order: number;
  readonly shard: number;
}

type Turns = AsyncGenerator<Turn, void, undefined>;

/** Reads the blobs of shards into one report. */
export class Merge {
  readonly #host: MergeHost;
  readonly #blobs: BlobReader[] = [];

  constructor(host: MergeHost) {
    this.#host = host;
  }

  /** Takes blobs that come one after the other, as from `cat`. */
  open(file: string | undefined): {write(chunk: Uint8Array | string): Promise<void>; end(): Promise<void>} {
    const stream = new BlobStream(file, this.#host, this.#blobs);
    const read = async (lines: readonly string[]) => {
      for (const line of lines) stream.read(line);
      await this.#host.flush();
    };
    return {
      write: chunk => read(stream.linesOf(chunk)),
      end: () => read(stream.lastLines()).then(() => stream.end()),
    };
  }

  /** Reads files side by side, so that their runs come in the order in which one machine would have made them. */
  async readFiles(files: readonly string[]): Promise<void> {
    const waiting: (Turn & {turns: Turns})[] = [];
    const advance = async (turns: Turns) => {
      const {done, value} = await turns.next();
      if (done) return;
      waiting.push({turns, ...value});
      waiting.sort((one, other) => one.order - other.order || one.shard - other.shard);
    };
    try {
      for (const file of files) await advance(this.#turnsOf(file));
      for (let next; (next = waiting.shift());) await advance(next.turns);
    } finally {
      for (const {turns} of waiting) await turns.return();
    }
  }

  /** Once all input is read. */
  end(): void {
    const problem = whyNotAllThere(this.#blobs.splice(0));
    if (problem !== undefined) this.#host.refuse(problem);
  }

  /** Replays a file, and pauses before each of its runs. */
  async *#turnsOf(file: string): Turns {
    const stream = new BlobStream(file, this.#host, this.#blobs);
    try {
      for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
        for (const line of stream.linesOf(chunk)) {
          const turn = stream.turnOf(line);
          if (turn) yield turn;
          stream.read(line);
        }
        await this.#host.flush();
      }
    } catch (error) {
      throw toFailure(error, 'input', `cannot read ${file}`);
    }
    for (const line of stream.lastLines()) stream.read(line);
    stream.end();
  }
}

/** The text of one or more blobs. */
class BlobStream {
  readonly #file: string | undefined;
  readonly #host: MergeHost;
  readonly #all: BlobReader[];
  readonly #decoder = new Decoder();
  #partial = '';
  #blob: BlobReader | undefined;

  /** Each blob that it finds is added to `all`. */
  constructor(file: string | undefined, host: MergeHost, all: BlobReader[]) {
    this.#file = file;
    this.#host = host;
    this.#all = all;
  }

  linesOf(chunk: Uint8Array | string): string[] {
    const lines = (typeof chunk === 'string' ? chunk : this.#decoder.write(chunk)).split('\n');
    lines[0] = this.#partial + (lines[0] ?? '');
    this.#partial = lines.pop() ?? '';
    return lines.map(line => line.trim()).filter(Boolean);
  }

  lastLines(): string[] {
    return this.linesOf(`${this.#decoder.end()}\n`);
  }

  /** Blobs that are no shards of one job keep the order in which they were given. */
  turnOf(line: string): Turn | undefined {
    const shard = this.#blob?.header.shard;
    const order = shard && this.#blob?.orderOf(line);
    return shard && order !== undefined ? {order, shard: shard.index} : undefined;
  }

  read(line: string): void {
    if (line.startsWith('{"lintpipe":')) {
      this.end();
      this.#all.push((this.#blob = new BlobReader(line, this.#file, this.#all.length, this.#host)));
    } else if (this.#blob && !this.#blob.hasEnded) {
      this.#blob.line(line);
    } else {
      const name = this.#file ?? 'the input';
      throw new LintpipeError(
        'input',
        `${name} has other text after a blob. Give blobs and reports as separate files.`,
      );
    }
  }

  end(): void {
    if (this.#blob && !this.#blob.hasEnded) throw this.#blob.cutShort();
  }
}
