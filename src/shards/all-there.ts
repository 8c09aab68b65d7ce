import type {Shard} from '../model/shard.js';
import type {BlobReader} from './blob-reader.js';

const MAX_NAMED = 10;

type ShardBlob = Shard & Pick<BlobReader, 'name' | 'split' | 'hasFailed'>;

/** Why the shards among these blobs are not one whole job. */
export function whyNotAllThere(blobs: readonly BlobReader[]): string | undefined {
  const shards = blobs.flatMap(({header: {shard}, name, split, hasFailed}) =>
    shard ? {...shard, name, split, hasFailed} : [],
  );
  return ofOtherTotal(shards) ?? doubled(shards) ?? missing(shards) ?? ofOtherCommit(shards) ?? ofOtherWork(shards);
}

function ofOtherTotal(shards: readonly ShardBlob[]): string | undefined {
  const pair = twoThatDiffer(shards, ({total}) => total);
  return pair && `${pair} are of different splits. Remove the blobs of the older run.`;
}

function doubled(shards: readonly ShardBlob[]): string | undefined {
  const names = new Map<number, string>();
  for (const {index, name} of shards) {
    const earlier = names.get(index);
    if (earlier !== undefined)
      return `${earlier} and ${name} are the same shard. Give each run its own --shard, and merge it once.`;
    names.set(index, name);
  }
  return undefined;
}

function missing(shards: readonly ShardBlob[]): string | undefined {
  const total = shards[0]?.total ?? 0;
  const present = new Set(shards.map(({index}) => index));
  const absent = Array.from({length: total}, (_, index) => index + 1).filter(index => !present.has(index));
  if (absent.length === 0) return undefined;
  const list = absent
    .slice(0, MAX_NAMED)
    .map(index => `${index}/${total}`)
    .join(', ');
  const more = absent.length > MAX_NAMED ? ` and ${absent.length - MAX_NAMED} more` : '';
  const subject = absent.length === 1 ? `shard ${list} is` : `shards ${list}${more} are`;
  return `${subject} missing, so part of the project is unchecked. Give lintpipe the blob of every shard.`;
}

function ofOtherCommit(shards: readonly ShardBlob[]): string | undefined {
  const inRepository = shards.filter(({split}) => split?.tree !== undefined);
  const pair = twoThatDiffer(inRepository, ({split}) => split?.tree);
  return pair && `${pair} have checked different commits. Run every shard on the same one.`;
}

/** A shard that has failed may not have come as far as its split, and is refused for its failure. */
function ofOtherWork(shards: readonly ShardBlob[]): string | undefined {
  const finished = shards.filter(({hasFailed}) => !hasFailed);
  const pair = twoThatDiffer(finished, ({split}) => split?.work);
  const way = 'Run every shard with the same linters, files and flags.';
  return pair && `${pair} have shared out different work, so part of it may be unchecked. ${way}`;
}

/** Their names, joined by "and". */
function twoThatDiffer(shards: readonly ShardBlob[], keyOf: (shard: ShardBlob) => unknown): string | undefined {
  const [first] = shards;
  const other = first && shards.find(shard => keyOf(shard) !== keyOf(first));
  return other && `${first.name} and ${other.name}`;
}
