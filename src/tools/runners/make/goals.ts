// Turns the goals of one start of make into a plan.
import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Gap, Plan, Task, TasksPlan} from '../../../model/plan.js';
import {tasksOf} from '../plans.js';
import {type Makefile, type Rule, UNKNOWN} from './makefile.js';

const MAX_TARGETS = 2000;
export const OBJECT_FILE = /\.(?:o|obj|lo)$/;
const BUILT_IN_RULE: Rule = {needs: ['%.c'], recipe: ['$(CC) $(CFLAGS) -c $<']};
/** A command that archives or links what is compiled already, so that no source goes unchecked without it. */
const ONLY_LINKS = /^(?:\S*[/-])?(?:ar|ranlib|strip|ld|cc|c\+\+|gcc|g\+\+|clang|clang\+\+)(?:-\d+)? [^;|&]*$/;
/** What may stand before a recipe's command, such as the `@` that keeps make from echoing it. */
const MARKS = /^[@+\-\s]*/;
const NAMES_SOURCE = /\s(?:-c|\S+\.(?:c|cc|cpp|cxx|m|mm|f\d*|s))(?:\s|$)/i;

export interface MakeRun {
  readonly cwd: string;
  readonly onFailure: TasksPlan['onFailure'];
  /** The targets whose recipes make has named as failed. */
  readonly failed: readonly string[];
  readonly keepGoing: readonly string[];
  /** What to say where a failure lies in rules that lintpipe has not read. */
  readonly gap: Gap;
}

export class Goals {
  readonly #makefile: Makefile;
  readonly #run: MakeRun;
  readonly #planned = new Set<string>();
  #count = 0;

  constructor(makefile: Makefile, run: MakeRun) {
    this.#makefile = makefile;
    this.#run = run;
  }

  plan(goals: readonly string[]): Plan {
    return this.#together(goals, []);
  }

  /** `above` are the targets that need these. */
  #together(targets: readonly string[], above: readonly string[]): Plan {
    const {onFailure, keepGoing} = this.#run;
    const tasks = targets.flatMap(target => this.#target(target, above) ?? []);
    return {kind: 'tasks', tasks, onFailure, keepGoing};
  }

  #target(target: string, above: readonly string[]): Task | undefined {
    if (target.includes(UNKNOWN) || ++this.#count > MAX_TARGETS) return this.#unreadTargets(above);
    // Under -k, a target that has failed holds back each one that needs it, so it is planned for each.
    const isDone = this.#run.onFailure !== 'continue' && this.#planned.has(target);
    if (isDone || above.includes(target)) return undefined;
    this.#planned.add(target);

    const {needs, recipe, stem} = this.#ruleFor(target);
    const mayBeUnread = this.#makefile.hasUnreadRules && !OBJECT_FILE.test(target);
    const isFile = () => existsSync(path.resolve(this.#run.cwd, target));
    // Where all rules are read, a goal that has none is one of make's built-in ones.
    const mayHaveRecipe = mayBeUnread ? !isFile() : above.length === 0 && !this.#makefile.rules.has(target);
    if (recipe.length === 0 && mayHaveRecipe) return {work: {kind: 'unknown', words: [target], gap: this.#run.gap}};

    const before = this.#together(mayBeUnread && recipe.length > 0 ? [...needs, UNKNOWN] : needs, [...above, target]);
    const automatic = {'@': target, '<': needs[0] ?? '', '^': needs.join(' '), '*': stem};
    const own = this.#recipe(
      target,
      recipe.map(line => this.#makefile.expand(line, automatic)),
    );
    return {work: {kind: 'tasks', onFailure: 'stop', tasks: [{work: before}, own]}};
  }

  #ruleFor(target: string): Rule & {stem: string} {
    const {needs = [], recipe = []} = this.#makefile.rules.get(target) ?? {};
    const isPhony = this.#makefile.rules.get('.PHONY')?.needs.includes(target) === true;
    if (recipe.length > 0 || isPhony) return {needs, recipe, stem: ''};
    for (const [pattern, rule] of [...this.#makefile.rules, ['%.o', BUILT_IN_RULE] as const]) {
      const [start = '', end] = pattern.split('%');
      const fits = end !== undefined && target.startsWith(start) && target.endsWith(end) && rule.recipe.length > 0;
      if (!fits) continue;
      const stem = target.slice(start.length, target.length - end.length);
      return {needs: [...rule.needs.map(need => need.replace('%', stem)), ...needs], recipe: rule.recipe, stem};
    }
    // make's own rule compiles and links a program in one step.
    const source = ['.c', '.cc', '.cpp']
      .map(end => target + end)
      .find(file => existsSync(path.resolve(this.#run.cwd, file)));
    const isOneStep = source !== undefined && !needs.includes(`${target}.o`);
    return isOneStep ? {needs: [source, ...needs], recipe: ['$(CC) $^ -o $@'], stem: ''} : {needs, recipe, stem: ''};
  }

  #recipe(target: string, lines: readonly string[]): Task {
    const {cwd, failed, onFailure} = this.#run;
    const hasFailed = failed.length === 0 ? undefined : failed.includes(target);
    const flags = this.#makefile.expand('$(SHELL) $(.SHELLFLAGS)').split(/\s+/);
    const isOneShell = this.#makefile.rules.has('.ONESHELL');
    const scripts = isOneShell ? [lines.map(line => line.replace(/^\s*[@+]+/, '')).join('\n')] : lines;
    const plans = scripts.flatMap((line): Plan[] => {
      const marks = MARKS.exec(line)?.[0] ?? '';
      const text = line.slice(marks.length);
      if (!hasFailed && ONLY_LINKS.test(text) && !NAMES_SOURCE.test(text)) return [];
      const script: Plan = {kind: 'script', text, cwd, flags};
      return [marks.includes('-') || onFailure === 'ignore' ? tasksOf('ignore', [script]) : script];
    });
    return {work: tasksOf('stop', plans), name: `the target "${target}"`, hasFailed};
  }

  /** Targets whose names make computes, as from `$(wildcard *.c)`, or that stand in rules that were not read. */
  #unreadTargets(above: readonly string[]): Task {
    const {failed, onFailure, gap} = this.#run;
    // Under -k, every object file that could be compiled has been, so only those that failed are of interest.
    const onlyObjectsFailed = failed.length > 0 && failed.every(target => OBJECT_FILE.test(target));
    const isWhole = onlyObjectsFailed && !this.#mayCompileAfterObjects(above.at(-1));
    if (onFailure === 'continue' && isWhole && this.#count <= MAX_TARGETS) {
      return {work: this.#together(failed, [...above, UNKNOWN])};
    }
    const mayHaveFailed =
      failed.length === 0 || failed.some(target => !this.#makefile.rules.get(target)?.recipe.length);
    const work: Plan = {kind: 'unknown', words: ['the other targets'], gap: mayHaveFailed ? gap : undefined};
    return {work, hasFailed: false};
  }

  /** Whether one of the computed targets that `parent` needs may wait for a failed object file, and compile a source. */
  #mayCompileAfterObjects(parent: string | undefined): boolean {
    const rules = [...this.#makefile.rules];
    const needsFailed = ({needs}: Rule) => needs.some(need => this.#run.failed.includes(need));
    if (rules.some(([target, rule]) => OBJECT_FILE.test(target) && needsFailed(rule))) return true;
    // What a link needs are object files. Any other target may need programs, as with `tests/%: tests/%.c $(OBJECTS)`.
    const {recipe = []} = this.#makefile.rules.get(parent ?? '') ?? {};
    if (recipe.some(line => ONLY_LINKS.test(this.#makefile.expand(line).replace(MARKS, '')))) return false;
    return rules.some(([target, {needs}]) => {
      const isComputedProgram = (target.includes('%') || target.includes(UNKNOWN)) && !OBJECT_FILE.test(target);
      const needsBuilt = needs.some(need => need === UNKNOWN || /\.(?:o|obj|lo|a|so)$/.test(need));
      return isComputedProgram && needsBuilt && NAMES_SOURCE.test(` ${needs.join(' ')}`);
    });
  }
}
