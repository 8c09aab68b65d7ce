import {AsyncLocalStorage} from 'node:async_hooks';
import {format} from 'node:util';

export interface Captured {
  readonly printed: string;
  readonly returned: unknown;
}

interface Capture {
  readonly chunks: Uint8Array[];
  readonly exit: (code: unknown) => void;
  open: boolean;
}

type Method = (...args: unknown[]) => unknown;

// Tells the plugin's calls from those that the rest of the program makes while the plugin awaits something.
const current = new AsyncLocalStorage<Capture>();
/* eslint-disable no-restricted-syntax -- The process has one stdout, which stays diverted while any plugin runs. */
let running = 0;
let restores: (() => void)[] = [];
/* eslint-enable no-restricted-syntax */

/**
 * Calls a plugin and collects what it prints to stdout. Its `process.exit` only ends the call, as the exit code is
 * lintpipe's to give. With no findings to explain it, a non-zero code means that the plugin itself failed.
 */
export async function capture(call: () => unknown, {hasFindings}: {hasFindings: boolean}): Promise<Captured> {
  let exit: {code: unknown} | undefined;
  const state: Capture = {chunks: [], open: true, exit: code => (exit ??= {code})};
  let returned: unknown;
  if (running++ === 0) restores = intercept();
  try {
    returned = await current.run(state, () => keepingExitCode(call));
  } catch (error) {
    if (!exit) throw error;
  } finally {
    state.open = false;
    if (--running === 0) for (const restore of restores) restore();
  }
  if (exit?.code && !hasFindings) throw new Error(format('it called process.exit(%s)', exit.code));
  return {printed: Buffer.concat(state.chunks).toString(), returned};
}

function keepingExitCode(call: () => unknown): unknown {
  const {exitCode} = process;
  try {
    return call();
  } finally {
    if (process.exitCode !== exitCode) process.exitCode = exitCode;
  }
}

function intercept(): (() => void)[] {
  const log = ({chunks}: Capture, args: unknown[]) => void chunks.push(Buffer.from(`${format(...args)}\n`));
  return [
    divert(process.stdout, 'write', ({chunks}, [chunk, ...rest]) => {
      chunks.push(
        typeof chunk === 'string'
          ? Buffer.from(chunk, rest.find(item => typeof item === 'string') as BufferEncoding | undefined)
          : Buffer.from(chunk as Uint8Array),
      );
      const callback = rest.find(item => typeof item === 'function');
      if (callback) process.nextTick(callback);
      return true;
    }),
    // Test runners and loggers replace the console with one that does not write to process.stdout.
    divert(console, 'log', log),
    divert(console, 'info', log),
    divert(process, 'exit', ({exit}, [code]) => {
      exit(code);
      throw new Error('a reporter called process.exit()');
    }),
  ];
}

/** Sends a plugin's calls of a method to `handle`, and returns the way to undo that. */
function divert(owner: object, name: string, handle: (state: Capture, args: unknown[]) => unknown): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  const original = Reflect.get(owner, name) as Method;
  Reflect.set(owner, name, (...args: unknown[]) => {
    const state = current.getStore();
    return state?.open ? handle(state, args) : original.apply(owner, args);
  });
  return () => {
    if (descriptor) Reflect.defineProperty(owner, name, descriptor);
    else Reflect.deleteProperty(owner, name);
  };
}
