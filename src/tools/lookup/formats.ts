import type {Format} from '../../model/format.js';
import type {Tool} from '../../model/tool.js';
import {allFormats, allTools, commonFormats, ownerOf, toolNamed} from './registry.js';

/** The formats that a value of `--from` stands for: a format's name, a tool's, or `json` or `xml`. */
export function formatsNamed(from: string): Format[] {
  const own = toolNamed(from)?.formats ?? [];
  return allFormats().filter(format => own.includes(format) || namesOf(format).includes(from));
}

/** A tool may have given its name to a format that any tool writes. As a value of `--from`, it means that format. */
export function isCommonDocument(from: unknown): boolean {
  if (typeof from !== 'string') return false;
  return commonFormats().some(({name, parser: {kind}}) => name === from && (kind === 'json' || kind === 'xml'));
}

export function formatNames(): string[] {
  const tools = allTools()
    .filter(({formats}) => formats)
    .flatMap(({name, aliases = []}) => [name.toLowerCase(), ...aliases]);
  return [...new Set([...allFormats().flatMap(namesOf), ...tools])];
}

/** The tool that a value of `--from` names, by itself or by a format that only it prints. */
export function toolOfFormat(from: unknown): Tool | undefined {
  if (typeof from !== 'string' || isCommonDocument(from)) return undefined;
  const owners = new Set(formatsNamed(from).map(format => (format.anonymous ? undefined : ownerOf(format))));
  return toolNamed(from) ?? (owners.size === 1 ? [...owners][0] : undefined);
}

function namesOf({name, also = [], parser: {kind}}: Format): string[] {
  return [name, ...also, ...(kind === 'json' || kind === 'xml' ? [kind] : [])];
}
