import type {Chunk} from '../input/input.js';
import {HEAD_BYTES, startsLikeBlob} from '../shards/signature.js';
import type {Engine} from './engine.js';

export interface OpenInput {
  write(chunk: Chunk): Promise<void>;
  end(): Promise<void>;
}

/** A pipe, a stream or a report file. Its first bytes decide whether it is a linter's output or the blobs of shards. */
export function openInput(engine: Engine, file?: string): OpenInput {
  let input: OpenInput | undefined;
  const held: Chunk[] = [];
  const begin = async (isBlob: boolean) => {
    input = isBlob ? (await engine.merge()).open(file) : engine.startRun({file}).open();
    for (const chunk of held.splice(0)) await input.write(chunk);
    return input;
  };
  return {
    async write(chunk) {
      if (input) return input.write(chunk);
      // A chunk that is too short to decide by has to wait, while the caller may fill its buffer anew.
      held.push(chunk instanceof Uint8Array && chunk.length < HEAD_BYTES ? Buffer.from(chunk) : chunk);
      const heads = held.map(headOf);
      const isBlob = heads.every(head => head !== undefined) && startsLikeBlob(Buffer.concat(heads));
      if (isBlob !== undefined) await begin(isBlob);
    },
    end: async () => (input ?? (await begin(false))).end(),
  };
}

function headOf(chunk: Chunk): Uint8Array | undefined {
  if (typeof chunk === 'string') return Buffer.from(chunk.slice(0, HEAD_BYTES));
  return chunk instanceof Uint8Array ? chunk.subarray(0, HEAD_BYTES) : undefined;
}
