import type {Issue} from '../model/issue.js';
import {lastResult} from '../model/strings.js';
import {isAbsolute, isOutside, type Paths, relative, resolve} from '../workspace/paths.js';
import type {Header} from './records.js';

/** Moves the paths of a shard into this checkout, since each CI machine may have the repository in another folder. */
export class ShardPaths {
  /** The shard's working directory, in this checkout. */
  readonly cwd: string;
  readonly #shardRoot: string;
  readonly #here: Paths;

  constructor({root, cwd}: Header, here: Paths) {
    this.#shardRoot = root;
    this.#here = here;
    this.cwd = this.absolute(cwd);
  }

  /** Leaves alone all but an absolute path within the shard's root. */
  readonly absolute = (text: string): string => {
    if (this.#shardRoot === this.#here.root || !isAbsolute(text)) return text;
    const fromRoot = relative(this.#shardRoot, text);
    return isOutside(fromRoot) ? text : resolve(this.#here.root, fromRoot);
  };

  readonly file = lastResult(file => {
    const staysAsItIs = this.cwd === this.#here.cwd || /^(?:-$|[<(]|\w+:\/\/)/.test(file);
    if (isAbsolute(file) || staysAsItIs) return this.absolute(file);
    return relative(this.#here.cwd, resolve(this.cwd, file));
  });

  issue(issue: Issue): Issue {
    if (this.#shardRoot === this.#here.root && this.cwd === this.#here.cwd) return issue;
    const {related} = issue;
    // A baseline knows a message without the root's path, so that path must be ours.
    const message = issue.message.replaceAll(`${this.#shardRoot}/`, () => `${this.#here.root}/`);
    return {...this.#place(issue), message, ...(related && {related: related.map(place => this.#place(place))})};
  }

  #place<Place extends {readonly file?: string}>(place: Place): Place {
    return place.file === undefined ? place : {...place, file: this.file(place.file)};
  }
}
