import {discardUnfinished} from '../workspace/atomic-file.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Leaves nothing behind on a signal, and then dies of it, so that the caller sees the usual status. */
export class Signals {
  /** Set once a signal has come. It resolves only in a program that handles the signal itself, and lives on. */
  dying: Promise<NodeJS.Signals> | undefined;
  readonly #isGuest: boolean;
  #stop: ((signal: NodeJS.Signals) => Promise<void>) | undefined;

  /** A `guest` is in another program's process, whose own handlers decide whether it ends. */
  constructor({guest = false} = {}) {
    this.#isGuest = guest;
  }

  listen(): void {
    for (const signal of SIGNALS) process.on(signal, this.#handle);
  }

  /** `stop` ends whatever else is running. */
  onSignal(stop: (signal: NodeJS.Signals) => Promise<void>): void {
    this.#stop = stop;
  }

  stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.#handle);
  }

  readonly #handle = (signal: NodeJS.Signals): void => {
    this.dying ??= new Promise(resolve => {
      const die = () => {
        this.stopListening();
        if (this.#isGuest && process.listenerCount(signal) > 0) {
          resolve(signal);
          return;
        }
        discardUnfinished();
        process.kill(process.pid, signal);
      };
      if (this.#stop) void this.#stop(signal).finally(die);
      else die();
    });
  };
}
