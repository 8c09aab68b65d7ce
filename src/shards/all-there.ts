import type {Shard} from '../model/shard.js';

const MAX_NAMED = 10;

/** Why these shards are not one whole job: one is missing or doubled, or they are of different splits. */
export function whyNotAllThere(blobs: readonly {readonly shard: Shard; readonly name: string}[]): string | undefined {
  const [first] = blobs;
  if (!first) return undefined;
  const {total} = first.shard;
  const foreign = blobs.find(({shard}) => shard.total !== total);
  if (foreign) return `${first.name} and ${foreign.name} are of different splits. Remove the blobs of the older run.`;

  const names = new Map<number, string>();
  for (const {shard, name} of blobs) {
    const earlier = names.get(shard.index);
    if (earlier !== undefined)
      return `${earlier} and ${name} are the same shard. Give each run its own --shard, and merge it once.`;
    names.set(shard.index, name);
  }

  const missing = Array.from({length: total}, (_, index) => index + 1).filter(index => !names.has(index));
  if (missing.length === 0) return undefined;
  const list = missing
    .slice(0, MAX_NAMED)
    .map(index => `${index}/${total}`)
    .join(', ');
  const more = missing.length > MAX_NAMED ? ` and ${missing.length - MAX_NAMED} more` : '';
  const subject = missing.length === 1 ? `shard ${list} is` : `shards ${list}${more} are`;
  return `${subject} missing, so part of the project is unchecked. Give lintpipe the blob of every shard.`;
}
