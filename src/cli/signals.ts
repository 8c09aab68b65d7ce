import {discardUnfinished} from '../workspace/atomic-file.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Leaves nothing behind on a signal, and then dies of it, so that the caller sees the usual status. */
export class Signals {
  /** Ends whatever else is running. */
  stopChild: ((signal: NodeJS.Signals) => Promise<void>) | undefined;
  /** Set once a signal has come. It never settles, as the process ends instead. */
  dying: Promise<never> | undefined;

  listen(): void {
    for (const signal of SIGNALS) process.on(signal, this.#handle);
  }

  readonly #handle = (signal: NodeJS.Signals): void => {
    this.dying ??= new Promise(() => {
      const die = () => {
        discardUnfinished();
        for (const name of SIGNALS) process.off(name, this.#handle);
        process.kill(process.pid, signal);
      };
      if (this.stopChild) void this.stopChild(signal).finally(die);
      else die();
    });
  };
}
