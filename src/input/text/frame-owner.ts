import type {Meaning} from '../../guard/record/classify.js';
import {mayBeFrame} from '../../shapes/gutter.js';
import type {Line} from '../lines/line.js';

/** How many lines of other text may stand between a finding and its frame, as more of its message or as a note. */
const MAX_BETWEEN = 5;

/**
 * Follows whether a code frame that no format has taken would belong to a finding above it. Source code may say anything,
 * so such a frame is not judged. With no owner, `1 | test a ... FAILED` only starts like a frame.
 */
export class FrameOwner {
  /** How many more lines of other text the owner reaches over. Negative if there is no owner. */
  #reach = -1;
  #isAfterFrame = false;

  get exists(): boolean {
    return this.#reach >= 0;
  }

  /** A finding has been read, with its frame or without. */
  start(hasFrame: boolean): void {
    this.#reach = MAX_BETWEEN;
    this.#isAfterFrame = hasFrame;
  }

  end(): void {
    this.#reach = -1;
  }

  /** Takes note of a line that no format has read. A blank one has no meaning. */
  follow(line: Line, meaning: Meaning | undefined): void {
    // A tool's warning about its own config may have a frame too.
    if (meaning === 'aside') this.start(false);
    if (meaning === 'aside' || !this.exists) return;

    if (meaning === undefined) {
      if (this.#isAfterFrame) this.end();
    } else if (mayBeFrame(line.unindented) || line.unindented === '...') this.start(true);
    else if (meaning === 'unknown' || meaning === 'detail') this.#reach--;
    else this.end();
  }
}
