import path from 'node:path';
import {toolOfCommand} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {makeSteps} from './makefile.js';
import {readScript} from './read-script.js';
import {concurrentSteps, managerSteps, runAllSteps, taskSteps} from './scripts.js';
import {scriptSteps} from './shell.js';
import {type Scope, type Step, valueOf} from './step.js';

/** Scripts may call each other in a circle. */
const MAX_DEPTH = 8;
const MAX_COMMANDS = 5000;
const SHELL = /^(?:ba|da|z|k|a)?sh$/;
/** They start the command that their other words make. */
const WRAPPER = /^(?:\w+=.*|cross-env|env|exec|command|time|timeout|nice|npx|bunx|corepack)$/s;
const WRAPPER_WORD = /^(?:-.*|[\d.]+[smh]?)$/;

/** Follows commands into the scripts that they run. Nothing is started for that: it only reads. */
export function scopeAt(cwd: string, tools: Registry): Scope {
  let commands = 0;
  const at = (folder: string, depth: number): Scope => ({
    cwd: folder,
    tools,
    expand(given, inner) {
      const words = unwrapped(given);
      if (words.length === 0) return [];
      const mayFollow = depth < MAX_DEPTH && commands++ < MAX_COMMANDS;
      return (mayFollow ? innerSteps(words, at(inner, depth + 1)) : undefined) ?? [toStep(words, inner, tools)];
    },
  });
  return at(cwd, 0);
}

function toStep(words: readonly string[], folder: string, tools: Registry): Step {
  const tool = toolOfCommand(words, tools);
  return {words, folder, tool: tool?.runner ? undefined : tool, skips: [], fatal: true};
}

function unwrapped(words: readonly string[]): readonly string[] {
  const script = /^(?:npx|npm (?:exec|x)) -/.test(words.join(' '))
    ? valueOf(words.slice(0, 4), '-c', '--call')
    : undefined;
  if (script?.includes(' ')) return ['sh', '-c', script];
  if (!WRAPPER.test(words[0] ?? '')) return words;
  const start = words.findIndex(word => !WRAPPER.test(word) && !WRAPPER_WORD.test(word));
  return start === -1 ? [] : words.slice(start);
}

function innerSteps(words: readonly string[], scope: Scope): Step[] | undefined {
  const [first = '', ...args] = words;
  const program = first.replace(/^.*[\\/]/, '').replace(/\.(?:cmd|exe|[cm]?js)$/i, '');
  if (SHELL.test(program)) return shellSteps(args, scope);
  if (/^(?:npm|pnpm|yarn|bun)$/.test(program)) return managerSteps(program, args, scope);
  if (program === 'node' && args.includes('--run')) return managerSteps(program, args, scope);
  if (/^(?:run-[sp]|npm-run-all2?)$/.test(program)) return runAllSteps(program, args, scope);
  if (program === 'turbo') return taskSteps(args, scope, '--continue');
  if (program === 'lerna') return taskSteps(args, scope, '--no-bail');
  if (program === 'concurrently') return concurrentSteps(args, scope);
  if (program === 'make' || program === 'gmake') return makeSteps(args, scope);
  if (program.toLowerCase() === 'cmd') return scriptSteps(args.join(' ').replace(/^.*?\/c /i, ''), scope);
  return /[\\/]/.test(first) && !toolOfCommand(words, scope.tools) ? executableSteps(first, scope) : undefined;
}

function shellSteps(args: readonly string[], scope: Scope): Step[] | undefined {
  const at = args.findIndex((word, index) => !/^[-+]/.test(word) && !/^[-+]\w*o$/.test(args[index - 1] ?? ''));
  const operand = args[at];
  if (operand === undefined) return undefined;
  const isInline = args.slice(0, at).some(flag => /^-[a-z]*c/.test(flag));
  const script = isInline ? operand : readScript(path.resolve(scope.cwd, operand));
  return script === undefined ? undefined : scriptSteps(script, scope, args.slice(0, at));
}

function executableSteps(file: string, scope: Scope): Step[] | undefined {
  const script = readScript(path.resolve(scope.cwd, file)) ?? '';
  const interpreter = /^#!(.*)/.exec(script)?.[1]?.trim().split(/\s+/) ?? [];
  const isShell = interpreter.some(word => SHELL.test(path.basename(word)));
  return isShell ? scriptSteps(script, scope, interpreter) : undefined;
}
