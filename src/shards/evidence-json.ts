// Evidence as JSON and back. It refers to tools and formats, which are written by name and by index.
import {LintpipeError} from '../model/errors.js';
import type {Evidence} from '../model/evidence.js';
import type {Format} from '../model/format.js';
import type {RunInfo} from '../model/run-info.js';
import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';

/** All that is known of a run once it has ended. What the filters have left is counted again by whoever merges. */
export interface Ended extends Pick<RunInfo, 'chatter' | 'linted'> {
  readonly evidence: Omit<Evidence, 'left'>;
}

type Tagged = {$tool: string} | {$format: number} | {$map: [unknown, unknown][]} | {$set: unknown[]} | {$error: string};

export function evidenceToJson({evidence, chatter, linted}: RunInfo, registry: Registry): unknown {
  const [tools, formats] = [new Set<unknown>(registry.all()), registry.allFormats()];
  const encode = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value === Infinity ? Number.MAX_SAFE_INTEGER : value;
    if (tools.has(value)) return {$tool: (value as Tool).name};
    if ('parser' in value) return {$format: formats.indexOf(value as Format)};
    if (value instanceof Map) return {$map: encode([...value])};
    if (value instanceof Set) return {$set: encode([...value])};
    if (value instanceof LintpipeError) return {$error: value.message};
    if (Array.isArray(value)) return value.map(encode);
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, encode(field)]));
  };
  const first = {...evidence.first, unfinishedFinding: undefined};
  return encode({evidence: {...evidence, first, left: undefined}, chatter, linted});
}

/** `move` turns the shard's absolute paths into ours. */
export function evidenceFromJson(json: unknown, registry: Registry, move: (text: string) => string): Ended {
  const formats = registry.allFormats();
  const decode = (value: unknown): unknown => {
    if (typeof value === 'string') return move(value);
    if (typeof value !== 'object' || value === null) return value ?? undefined;
    if (Array.isArray(value)) return value.map(decode);
    const tagged = value as Tagged;
    if ('$tool' in tagged) return toolNamed(tagged.$tool, registry);
    // A plugin's format is in no registry, and comes back as none.
    if ('$format' in tagged) return formats[tagged.$format];
    if ('$map' in tagged) return new Map(decode(tagged.$map) as [unknown, unknown][]);
    if ('$set' in tagged) return new Set(decode(tagged.$set) as unknown[]);
    if ('$error' in tagged) return new LintpipeError('input', tagged.$error);
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, decode(field)]));
  };
  return decode(json) as Ended;
}

export function toolNamed(name: string, registry: Registry): Tool {
  const tool = registry.named(name);
  if (tool) return tool;
  throw new LintpipeError(
    'input',
    `it names the tool "${name}", which is not known here. Merge with the shards' config.`,
  );
}
