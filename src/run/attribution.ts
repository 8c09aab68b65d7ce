import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';

/** Whose the issues of one format are, where they do not say so themselves. */
export interface Attribution {
  /** The tool whose facts hold for them. */
  readonly tool: Tool | undefined;
  /** Their `tool`, if the format is one tool's alone. */
  readonly nameByFormat: string | undefined;
  /** Their `tool` otherwise, if the command tells. */
  readonly nameByCommand: string | undefined;
}

/** `command` is the tool that the command or `--from` names. `started` is the one that lintpipe has started. */
export function attributionOf(
  format: Format | undefined,
  {command, started}: Readonly<Record<'command' | 'started', Tool | undefined>>,
  tools: Registry,
): Attribution {
  const owner = format && tools.ownerOf(format);
  const isOfCommand = command && !command.runner && (!owner || command.formats?.includes(format) === true);
  // A build passes on the rows of compilers and scripts, which are not its own.
  const mayBePassedOn = command?.workLeft !== undefined && (!owner || owner.compiler === true);
  return {
    tool: isOfCommand ? command : owner,
    nameByFormat: owner && !format.anonymous ? nameOf(owner) : undefined,
    nameByCommand: isOfCommand && command === started && !mayBePassedOn ? nameOf(command) : undefined,
  };
}

function nameOf({name, reportsAs = name}: Tool): string {
  return reportsAs;
}
