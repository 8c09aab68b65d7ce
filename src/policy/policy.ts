import {hasDiff} from '../config/check-filters.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';
import {mayFilter} from '../guard/filters.js';
import type {PolicyContext} from './context.js';
import type {Stage, StageResult} from './stage.js';
import {STAGES} from './stages.js';

export interface StageCount {
  readonly name: string;
  read: number;
  hid: number;
}

interface Step extends StageCount {
  readonly stage: Stage;
  readonly later: Stage[];
}

/** Runs the stages that are in use, and counts what each one reads and hides. */
export class Policy {
  readonly context: PolicyContext;
  readonly #steps: readonly Step[];

  static async create(given: Context): Promise<Policy> {
    const diff = hasDiff(given.settings) ? new (await import('./diff.js')).Diff(given) : undefined;
    const context = {...given, diff};
    const steps: Step[] = [];
    for (const {name, create} of STAGES) {
      const stage = await create(context);
      if (!stage) continue;
      for (const {later} of steps) later.push(stage);
      steps.push({name, stage, later: [], read: 0, hid: 0});
    }
    return new Policy(steps, context);
  }

  private constructor(steps: readonly Step[], context: PolicyContext) {
    this.context = context;
    this.#steps = steps;
  }

  get counts(): readonly Readonly<StageCount>[] {
    return this.#steps;
  }

  hiddenBy(name: string): number {
    return this.#steps.find(step => step.name === name)?.hid ?? 0;
  }

  apply(finding: Finding): Finding | undefined {
    return pass(finding, this.#steps);
  }

  /** The findings that a stage held back, and that it and the later stages now leave. */
  release(isLast: boolean): Finding[] {
    const left: Finding[][] = [];
    for (const [index, step] of this.#steps.entries()) {
      const released = step.stage.release?.(isLast) ?? [];
      const later = this.#steps.slice(index + 1);
      step.hid -= released.length;
      left.push(released.flatMap(finding => pass(finding, later) ?? []));
    }
    return left.flat();
  }

  observeFiles(): void {
    for (const {stage} of this.#steps) stage.observeFiles?.();
  }

  finish(runs: readonly RunInfo[]): StageResult[] {
    return this.#steps.map(({stage}) => stage.finish?.(runs) ?? {});
  }
}

function pass(finding: Finding, steps: readonly Step[]): Finding | undefined {
  let current = finding;
  for (const step of steps) {
    step.read++;
    if (!mayFilter(step.name, current)) {
      step.stage.bypassed?.(current);
      continue;
    }
    const next = step.stage.apply(current);
    if (!next) {
      step.hid++;
      for (const later of step.later) later.missed?.(current, step.name);
      return undefined;
    }
    current = next;
  }
  return current;
}
