import type {StartedTool} from '../model/evidence.js';
import type {RunInfo} from '../model/run-info.js';
import {toolOfCommand} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {nameOfTool} from './faults.js';

/**
 * What a command shows of the rules that a linter has applied to the files on disk.
 * - `all`: no flag narrows them.
 * - `unknown`: its flags cannot be seen, as in a pipe, or it names a config, which may be another than the baseline's.
 * - `some`: a flag chooses among them.
 * - `none`: a flag leaves out issues of any rule, or it has not read the files.
 */
export type Strictness = 'all' | 'unknown' | 'some' | 'none';

// The flags that many linters spell alike. A tool's own are in its `checksLess`.
const HIDES_ISSUES =
  /^--(?:quiet|errors-only|noCheck|version|help|print-config|showConfig|listFilesOnly|pass-on-no-patterns|stdin(?:-.*)?|from-stdin|(?:extend-)?per-file-ignores)$/;
const CHOOSES_RULES =
  /^--(?:rules?|select|(?:extend-)?ignore|(?:enable|disable)(?:-.*)?|only|except|skip|checks|(?:min(?:imum)?-)?(?:severity|confidence)(?:-.*)?|(?:diagnostic-)?level)$/;
const NAMES_RULE_SET =
  /^--(?:config(?:-file|-path)?|configuration|rcfile|ruleset|isolated|no-(?:config.*|\w+rc))$|^-c$/;

/** The known tools that a run's command starts, itself included. */
export function startsOf({command, cwd = process.cwd(), evidence}: RunInfo, tools: Registry): StartedTool[] {
  const tool = command && toolOfCommand(command, tools);
  const isListed = evidence.started.some(start => start.tool === tool);
  return tool && !isListed ? [{tool, args: command.slice(1), cwd}, ...evidence.started] : [...evidence.started];
}

/** `starts` are those of the run, and `tool` is the name that its entries go by. */
export function strictnessOf(command: readonly string[], starts: readonly StartedTool[], tool: string): Strictness {
  const linters = starts.filter(start => !start.tool.runner && !start.tool.skips);
  const named = linters.filter(start => nameOfTool(start.tool) === tool);
  // A linter's issues may go by another name than its own.
  const own = named.length > 0 ? named : linters;
  const ownWords = own.flatMap(({args}) => args);
  const flags = [...command, ...ownWords].map(word => word.replace(/=.*/s, ''));

  if (flags.some(flag => HIDES_ISSUES.test(flag)) || ownWords.includes('-')) return 'none';
  const hasOwnFlag = starts.some(({tool: {checksLess}, args}) => args.some(word => checksLess?.test(word)));
  if (hasOwnFlag || flags.some(flag => CHOOSES_RULES.test(flag))) return 'some';
  const namesRuleSet = own.some(
    start => !start.tool.compiler && start.args.some(word => NAMES_RULE_SET.test(word.replace(/=.*/s, ''))),
  );
  return namesRuleSet || (own.length === 0 && !starts.some(start => start.tool.skips)) ? 'unknown' : 'all';
}
