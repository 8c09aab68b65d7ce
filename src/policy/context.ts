import type {Context} from '../config/context.js';
import type {Diff} from './diff.js';

export interface PolicyContext extends Context {
  /** Under `--staged`, `--since` or `--diff`. The stages and `--run` share it, as a patch in a pipe can be read only once. */
  readonly diff: Diff | undefined;
}
