import table from 'text-table';
import {REPORTERS} from '../../reporters/index.js';
import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';

export function listFormats(registry: Registry): string {
  const reporters = Object.entries(REPORTERS).map(([name, description]) => ['', name, description]);
  const formats = registry
    .allFormats()
    .filter(format => !registry.ownFormats.includes(format))
    .filter((format, index, all) => all.findIndex(({name}) => name === format.name) === index)
    .map(({name, description}) => ['', name, description]);
  const tools = listedTools(registry).map(tool => ['', tool.name, originOf(tool, registry)]);
  return [
    `Reporters (--reporter)\n${table(reporters)}\n`,
    `Input formats (detected, or --from)\n${table(formats)}\n`,
    `Tools (detected, or --from)\n${table(tools)}\n`,
  ].join('\n');
}

/** The tools whose findings lintpipe reads, by name. A runner is one only if it prints findings in its own way. */
export function listedTools(registry: Registry): Tool[] {
  return registry
    .all()
    .filter(({runner, formats}) => !runner || formats)
    .toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
}

function originOf(tool: Tool, registry: Registry): string {
  const own = registry.defined.find(defined => defined.tool === tool);
  if (own && !own.builtIn) return 'defined in the config';
  const origin = tool.recorded ? `recorded from ${tool.recorded}` : 'by its source or docs';
  return own ? `${origin}, with additions from the config` : origin;
}
