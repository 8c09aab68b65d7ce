import type {Target} from './address.js';
import {groupBy, type Problem} from './problems.js';

/** Names each problem for links. A name goes by the place, so that it still fits a later report of the same code. */
export class Targets {
  readonly #problems: readonly Problem[];
  readonly #byFile: ReadonlyMap<string, readonly Problem[]>;
  /** A file's problems are numbered only once one of them is drawn. */
  readonly #numbers = new Map<Problem, number>();

  constructor(problems: readonly Problem[]) {
    this.#problems = problems;
    this.#byFile = new Map(groupBy(problems, 'file').map(file => [file.name, file.problems]));
  }

  of(problem: Problem): Target {
    if (!this.#numbers.has(problem)) this.#numberFile(problem.file);
    return {place: problem.place, nth: this.#numbers.get(problem) ?? 1};
  }

  find({place, nth}: Target): Problem | undefined {
    return this.#problems.filter(problem => problem.place === place)[nth - 1];
  }

  #numberFile(file: string): void {
    const seen = new Map<string, number>();
    for (const problem of this.#byFile.get(file) ?? []) {
      const nth = (seen.get(problem.position) ?? 0) + 1;
      seen.set(problem.position, nth);
      this.#numbers.set(problem, nth);
    }
  }
}
