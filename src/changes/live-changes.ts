import path from 'node:path';
import {Snapshot} from '../workspace/snapshot.js';
import {stampOf} from '../workspace/stamp.js';
import type {Workspace} from '../workspace/workspace.js';
import type {ChangedLines, ChangeSet} from './change-set.js';

/** The kernel dates a write by a clock that may lag by one tick. */
const CLOCK_TICK_MS = 20;

/** The change as it is at one moment. */
export interface Change {
  readonly changes: ChangeSet;
  /** With `--staged`, the staged files whose text in the working tree is another. */
  readonly partly?: readonly string[];
}

/** A changed file as it was before a rewrite. */
export interface FormerVersion {
  readonly lines: ChangedLines;
  readonly text: string | undefined;
}

/** A change that is read again when a linter has rewritten one of its files. Names start at the root. */
export class LiveChanges {
  readonly #read: () => Change;
  readonly #workspace: Workspace;
  readonly #former = new Map<string, FormerVersion[]>();
  #reading: Reading;

  constructor(read: () => Change, workspace: Workspace) {
    this.#read = read;
    this.#workspace = workspace;
    this.#reading = this.#takeReading();
  }

  get current(): Change {
    return this.#reading.change;
  }

  formerVersionsOf(name: string): readonly FormerVersion[] {
    return this.#former.get(name) ?? [];
  }

  /** Reads the change again if one of these files was written since the last time. By default, any changed file. */
  refresh(names: readonly string[] = this.current.changes.files): void {
    if (!names.some(name => this.#wasRewritten(name))) return;
    const {change, snapshot} = this.#reading;
    const rewritten = change.changes.files.filter(name => this.#wasRewritten(name));
    this.#reading = this.#takeReading();
    for (const name of rewritten) {
      // Where the write came during the reading, the snapshot may hold the later text.
      const text = snapshot.wasRewritten(name) ? snapshot.textOf(name) : undefined;
      this.#former.set(name, [...this.formerVersionsOf(name), {lines: change.changes.linesOf(name) ?? [], text}]);
    }
  }

  /** Reads the change again and forgets the earlier texts, which no linter has read. */
  restart(): void {
    this.#former.clear();
    this.#reading = this.#takeReading();
  }

  #wasRewritten(name: string): boolean {
    const {startedAt, snapshot} = this.#reading;
    const {writtenAt} = stampOf(path.resolve(this.#workspace.paths.root, name));
    // A time in the future is that of another machine's clock, and would have each file read the change again.
    const isRecent = writtenAt >= startedAt - CLOCK_TICK_MS && writtenAt <= Date.now() + CLOCK_TICK_MS;
    return isRecent || snapshot.wasRewritten(name);
  }

  #takeReading(): Reading {
    const startedAt = Date.now();
    const change = this.#read();
    return {startedAt, change, snapshot: new Snapshot(change.changes.files, this.#workspace)};
  }
}

interface Reading {
  readonly startedAt: number;
  readonly change: Change;
  readonly snapshot: Snapshot;
}
