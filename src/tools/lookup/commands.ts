import type {Tool} from '../../model/tool.js';
import {launchIn, programName} from '../runners/launchers.js';
import type {Registry} from './registry.js';

/** The linter that a command starts, also behind a launcher such as `npx`, or else the runner that it is. */
export function toolOfCommand(words: readonly string[], tools: Registry): Tool | undefined {
  const at = launchIn(words)?.at ?? -1;
  return (at === -1 ? undefined : toolOfCommand(words.slice(at), tools)) ?? toolOfProgram(words, tools);
}

/** The tool that a command's first words name. */
export function toolOfProgram([first = '', ...rest]: readonly string[], tools: Registry): Tool | undefined {
  const line = `${[programName(first), ...rest.filter(word => !/^[-+]/.test(word))].join(' ')} `;
  const fitting = tools
    .all()
    .flatMap(tool =>
      (tool.commands ?? [tool.name.toLowerCase()])
        .filter(command => line.startsWith(`${command} `))
        .map(command => ({tool, length: command.length})),
    );
  return fitting.toSorted((a, b) => b.length - a.length)[0]?.tool;
}

/** A command from its program on, without the launchers before that. */
export function launchedWords(words: readonly string[]): readonly string[] {
  const at = launchIn(words)?.at ?? -1;
  return at === -1 ? words : launchedWords(words.slice(at));
}
