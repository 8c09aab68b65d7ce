import type {Format} from '../../model/format.js';
import type {Tool} from '../../model/tool.js';
import type {Registry} from './registry.js';

/** The formats that a value of `--from` stands for: a format's name, a tool's, or `json` or `xml`. */
export function formatsNamed(from: string, tools: Registry): Format[] {
  const own = tools.named(from)?.formats ?? [];
  const isNamed = (name: string) => name === from || name === from.toLowerCase();
  return tools.allFormats().filter(format => own.includes(format) || namesOf(format).some(isNamed));
}

/** A tool may have given its name to a format that any tool writes. As a value of `--from`, it means that format. */
export function isCommonDocument(from: unknown, tools: Registry): boolean {
  if (typeof from !== 'string') return false;
  return tools.commonFormats().some(({name, parser: {kind}}) => name === from && (kind === 'json' || kind === 'xml'));
}

export function formatNames(tools: Registry): string[] {
  const toolNames = tools
    .all()
    .filter(({formats}) => formats)
    .flatMap(({name, aliases = []}) => [name.toLowerCase(), ...aliases]);
  return [...new Set([...tools.allFormats().flatMap(namesOf), ...toolNames])];
}

/** The tool that a value of `--from` names, by itself or by a format that only it prints. */
export function toolOfFormat(from: unknown, tools: Registry): Tool | undefined {
  if (typeof from !== 'string' || isCommonDocument(from, tools)) return undefined;
  const owners = new Set(
    formatsNamed(from, tools).map(format => (format.anonymous ? undefined : tools.ownerOf(format))),
  );
  return tools.named(from) ?? (owners.size === 1 ? [...owners][0] : undefined);
}

function namesOf({name, also = [], parser: {kind}}: Format): string[] {
  return [name, ...also, ...(kind === 'json' || kind === 'xml' ? [kind] : [])];
}
