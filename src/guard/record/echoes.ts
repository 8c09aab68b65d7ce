// make and just print each command before they run it. With linters that are silent when clean, that is the whole log.
import {existsSync} from 'node:fs';
import path from 'node:path';
import {toolOfCommand} from '../../tools/lookup/commands.js';
import type {Registry} from '../../tools/lookup/registry.js';

/** Commands that check nothing and print nothing. */
const UTILITY = /^(?:cd|cp|chmod|install|ln|mkdir|mv|rm|rmdir|touch)$/;
/** A flag, a variable, a number, a path or a pattern. Any other word may be part of a sentence. */
const ARGUMENT = /^(?:[-+]|\w+=|\d+$|\.{1,3}$)|[./*]\S|\/$/;
/** The usual verbs of a program, as in `uv run ruff format`. */
const VERB = /^(?:run|exec|check|format|fmt|lint|build|test|vet|doc|analy[sz]e)$/;

/** Returns a test for a command that a runner has echoed: one of a Makefile, or a known program with its arguments. */
export function echoTest(cwd: string, tools: Registry): (line: string) => boolean {
  const ofRecipes = new Set(tools.all().flatMap(tool => tool.echoes?.(cwd) ?? []));
  return line => {
    const text = line.trim().replaceAll(/\s+/g, ' ');
    return ofRecipes.has(text) || text.split(/ (?:&&|\|\||\|) |; /).every(part => isCommand(part, cwd, tools));
  };
}

function isCommand(text: string, cwd: string, tools: Registry): boolean {
  const words = text.replace(/^(?:\w+=\S* )+/, '').split(' ');
  const tool = toolOfCommand(words, tools);
  const hasPosition = /\w[:(]\d/.test(text);
  if (hasPosition || (!UTILITY.test(words[0] ?? '') && !tool)) return false;
  const commandWords = tool?.commands?.flatMap(command => command.split(' ')) ?? [];
  return words.slice(1).every((word, index) => {
    const isValue = words[index]?.startsWith('-') === true;
    if (isValue || ARGUMENT.test(word) || VERB.test(word)) return true;
    const namesTool = toolOfCommand([word], tools) !== undefined || commandWords.includes(word);
    return namesTool || existsSync(path.join(cwd, word));
  });
}
