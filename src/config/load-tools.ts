import {LintpipeError} from '../model/errors.js';
import {type Options, toList} from '../model/options.js';
import type {Parser} from '../model/parser.js';
import type {OwnTool, ToolDefinition} from '../model/tool-definition.js';
import {patternParser} from '../parsers/pattern.js';
import {Registry} from '../tools/lookup/registry.js';
import {loadParser} from './load-parser.js';

/** The built-in tools and the user's. The definitions have been checked with the settings. */
export async function loadRegistry({tools = []}: Pick<Options, 'tools'>): Promise<Registry> {
  return new Registry(await Promise.all(tools.map(loadTool)));
}

async function loadTool(definition: ToolDefinition): Promise<OwnTool> {
  const {name, commands, clean, summary, chatter, crash, findingsExit, strict, ruleLink} = definition;
  const compile = (patterns: ToolDefinition['clean']) => toList(patterns).map(pattern => new RegExp(pattern));
  return {
    name,
    commands: commands === undefined ? undefined : toList(commands),
    parser: await parserOf(definition),
    lines: {clean: compile(clean), summary: compile(summary), chatter: compile(chatter), crash: compile(crash)},
    findingsExit: findingsExit === undefined ? undefined : toList(findingsExit),
    strict,
    ruleLink,
  };
}

async function parserOf({name, pattern, parser}: ToolDefinition): Promise<Parser | undefined> {
  if (pattern !== undefined) return patternParser(pattern);
  if (parser === undefined) return undefined;
  const label = `"tools.${name}.parser"${typeof parser === 'string' ? ` (${parser})` : ''}`;
  const loaded = await loadParser(parser, label);
  if (loaded) return loaded;
  throw new LintpipeError('usage', `${label} cannot be found. Install the package, or correct the path.`);
}
