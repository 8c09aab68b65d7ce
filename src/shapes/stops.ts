// The two usual ways in which a tool stops early.
import type {EarlyStop} from '../model/caps.js';
import type {Issue} from '../model/issue.js';
import {commandLine} from '../text/command-words.js';
import {hasFlag} from './flags.js';

/** It stops only under one of these flags, so the way out is the same command without them. */
export function stopsUnder(program: string, flags: readonly string[], problem: string): EarlyStop {
  return {
    gap({args = []}) {
      if (!hasFlag(args, ...flags)) return undefined;
      const words = [program, ...args.filter(word => !flags.includes(word))];
      return {problem, wayOut: `Let it go on: lintpipe -- ${commandLine(words)}`};
    },
  };
}

/** It always stops after such an error, and no flag makes it go on. */
export function stopsAfter(after: (issue: Issue) => boolean, problem: string): EarlyStop {
  return {after, gap: () => ({problem, wayOut: 'Fix that error, and run it again.'})};
}
