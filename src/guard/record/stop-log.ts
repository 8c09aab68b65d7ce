import type {EarlyStop} from '../../model/caps.js';
import type {Issue} from '../../model/issue.js';
import {detach} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';

interface Signs {
  /** The first finding that may have stopped the tool, in each file that shows no later pass. */
  readonly stops: Map<string, Issue>;
  /** The last file with a finding of a later pass. A tool lists the findings of one file together. */
  fileOfLaterPass?: string;
}

/** Keeps the findings after which a tool may have checked no further. */
export class StopLog {
  readonly #signs = new Map<Tool, Signs>();

  /** How many tools may have stopped. */
  get size(): number {
    return this.stopped().length;
  }

  issue(issue: Issue, tool: Tool, {after, showsLaterPass}: EarlyStop): void {
    let signs = this.#signs.get(tool);
    if (!signs) this.#signs.set(tool, (signs = {stops: new Map()}));
    // If nothing can clear a stop, the first is enough.
    if (!showsLaterPass && signs.stops.size > 0) return;
    const {file = ''} = issue;
    if (file === signs.fileOfLaterPass) return;
    if (showsLaterPass?.(issue)) {
      signs.fileOfLaterPass = file;
      signs.stops.delete(file);
    } else if (after?.(issue) !== false && !signs.stops.has(file)) {
      const {severity, rule, message} = issue;
      signs.stops.set(detach(file), {file: issue.file && detach(issue.file), severity, rule, message});
    }
  }

  stopped(): {tool: Tool; stop: Issue; hasLaterPass: boolean}[] {
    return [...this.#signs].flatMap(([tool, {stops, fileOfLaterPass}]) => {
      const [stop] = stops.values();
      return stop ? {tool, stop, hasLaterPass: fileOfLaterPass !== undefined} : [];
    });
  }
}
