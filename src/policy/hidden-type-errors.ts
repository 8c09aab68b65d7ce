import type {Finding} from '../model/finding.js';
import type {Options} from '../model/options.js';
import {count} from '../text/words.js';

/** Counts the errors of type checkers that a diff hides. A renamed export causes one in a file that has not changed. */
export class HiddenTypeErrors {
  readonly #tools = new Set<string>();
  #count = 0;
  #isConfigured = false;

  /** Takes each finding that the diff hides. */
  add({issue, tool, run}: Finding): void {
    if (!tool?.checksTypes || issue.severity !== 'error') return;
    this.#count++;
    this.#tools.add(tool.name);
    this.#isConfigured ||= run.linter !== undefined;
  }

  describe({baseline}: Options): string | undefined {
    if (this.#count === 0) return undefined;
    const hidden = `${count(this.#count, 'error')} of ${[...this.#tools].join(' and ')}`;
    const setting = this.#isConfigured ? "diffScope: 'project' in the linter's entry" : '--diff-scope project';
    const forOldOnes = baseline === undefined ? ', and a baseline for the old ones' : '';
    return `The diff hides ${hidden}, which this change may have caused. To see such errors, use ${setting}${forOldOnes}.`;
  }
}
