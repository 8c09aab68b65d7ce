// Gives a user's definition the shape of a built-in tool.
import type {Format} from '../../model/format.js';
import type {OwnTool} from '../../model/tool-definition.js';
import type {Tool} from '../../model/tool.js';
import {programName} from '../runners/launchers.js';

/** One of the user's tools, as the registry holds it. */
export interface DefinedTool {
  /** With the facts of the built-in tool that it adds to, if there is one. */
  readonly tool: Tool;
  readonly builtIn: Tool | undefined;
  /** The format of its `pattern` or `parser`. */
  readonly format: Format | undefined;
  readonly lines: OwnTool['lines'];
}

export function defineTool(own: OwnTool, builtIn: Tool | undefined): DefinedTool {
  const {parser, lines} = own;
  const name = builtIn?.name ?? own.name;
  // As a marked format, it sees a leading level such as `[WARN] `, which its pattern may describe.
  const format: Format | undefined = parser && {name: name.toLowerCase(), description: name, parser, rank: 'marked'};
  const tool: Tool = {
    ...builtIn,
    name,
    commands: commandsOf(own, builtIn),
    formats: format ? [format, ...(builtIn?.formats ?? [])] : builtIn?.formats,
    findingsExit: findingsExitOf(own, builtIn),
    strict: own.strict ?? builtIn?.strict,
    ruleLinkTemplate: own.ruleLink,
  };
  return {tool, builtIn, format, lines};
}

function commandsOf({name, commands}: OwnTool, builtIn: Tool | undefined): string[] {
  if (!builtIn) return (commands ?? [name, name.toLowerCase()]).map(comparableCommand);
  return [...(commands ?? []).map(comparableCommand), ...(builtIn.commands ?? [builtIn.name.toLowerCase()])];
}

/** A command line is compared without its flags, and without the folder and the extension of its program. */
function comparableCommand(command: string): string {
  const [path = '', ...words] = command.trim().split(/\s+/);
  return [programName(path), ...words.filter(word => !/^[-+]/.test(word))].join(' ');
}

function findingsExitOf({findingsExit: added}: OwnTool, builtIn: Tool | undefined): Tool['findingsExit'] {
  if (!builtIn || !added) return added ?? builtIn?.findingsExit;
  const {findingsExit: known = builtIn.runner ? [] : [1]} = builtIn;
  return typeof known === 'function' ? status => added.includes(status) || known(status) : [...added, ...known];
}
