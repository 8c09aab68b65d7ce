import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';

/** One program that a script starts. */
export interface Step {
  readonly words: readonly string[];
  /** Where it runs. Absent if its runner says so before each of its lines. */
  readonly folder: string | undefined;
  /** Absent if it is no linter that lintpipe knows. */
  readonly tool: Tool | undefined;
  /** What does not run once it has failed. */
  readonly skips: readonly Step[];
  /** Its failure is that of the whole script. */
  readonly fatal: boolean;
  /** The next program reads its output, and may fail on its findings. */
  readonly isPiped?: boolean;
  /** It runs once for each of several packages or files. */
  readonly repeats?: boolean;
  /** The flag that would make its runner go on. */
  readonly goOn?: string;
}

export interface Scope {
  readonly cwd: string;
  readonly tools: Registry;
  /** The steps of a command that starts in a folder. */
  readonly expand: (words: readonly string[], cwd: string) => Step[];
}

/** Each group runs only if those before it have passed. */
export function inTurn(groups: readonly (readonly Step[])[], goOn?: string): Step[] {
  return groups.flatMap((group, index) => {
    const later = groups.slice(index + 1).flat();
    return group.map(step => (step.fatal ? skipping(step, later, goOn) : step));
  });
}

/** The groups run in any order, and the first failure ends the others. */
export function untilFailure(groups: readonly (readonly Step[])[], goOn: string): Step[] {
  return groups.flatMap(group => {
    const others = groups.find(other => other !== group && other.length > 0) ?? [];
    return group.map(step => (step.fatal ? skipping({...step, repeats: true}, others, goOn) : step));
  });
}

export function skipping(step: Step, later: readonly Step[], goOn?: string): Step {
  if (later.length === 0) return step;
  return {...step, skips: [...step.skips, ...later], goOn: step.skips.length > 0 ? step.goOn : goOn};
}

export function labelled(steps: readonly Step[]): Step[] {
  return steps.map(step => ({...step, folder: undefined}));
}

/** Their failure does not show in the script's status. */
export function masked(steps: readonly Step[]): Step[] {
  return steps.map(step => ({...step, fatal: false}));
}

/** The value of a flag, given as `--flag value` or `--flag=value`. */
export function valueOf(words: readonly string[], ...flags: string[]): string | undefined {
  return valuesOf(words, ...flags)[0];
}

export function valuesOf(words: readonly string[], ...flags: string[]): string[] {
  return words.flatMap((word, at) => {
    if (!flags.includes(word.split('=')[0] ?? '')) return [];
    return /=(.*)/.exec(word)?.[1] ?? words[at + 1] ?? [];
  });
}

/** The words that are neither flags nor the values of those in `withValue`. */
export function operands(words: readonly string[], withValue: readonly string[]): string[] {
  return words.filter((word, index) => !word.startsWith('-') && !withValue.includes(words[index - 1] ?? ''));
}
