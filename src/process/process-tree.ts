import {type ChildProcess, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';

const GRACE_MS = 2000;
const POLL_MS = 20;
/** In a row of `procRow`: the user and system time of a process, and of the children that it has waited for. */
const CPU_FIELDS = {start: 12, end: 16};
const TICK_MS = 10;

/**
 * Passes a signal to a child and everything below it, and kills what has not left after a grace time.
 * The child shares our process group, as in a shell's pipeline, so there is no group of its own to signal.
 */
export async function stopTree(child: ChildProcess, signal: NodeJS.Signals, outputs: readonly string[]): Promise<void> {
  // Ctrl-C reaches the child as soon as us, and what it leaves behind is then no longer below it. Those processes are
  // listed before any signal is sent, or the commands that a handler starts to clean up would be among them.
  const holders = holdersOf(outputs);
  const tree = signalTree(child, signal);
  const orphans = holders.filter(pid => !tree.includes(pid));
  send(orphans, signal);
  let left = [...tree, ...orphans];
  for (const deadline = Date.now() + GRACE_MS; left.length > 0 && Date.now() < deadline;) {
    await setTimeout(POLL_MS);
    const living = livingProcesses();
    left = left.filter(pid => living.has(pid));
  }
  send(left, 'SIGKILL');
}

/** The socket pairs that a process has as stdout and stderr, which those that it starts inherit. Only Linux tells. */
export function outputsOf(pid: number | undefined): string[] {
  return [1, 2].flatMap(descriptor => {
    try {
      const target = fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`);
      return target.startsWith('socket:') ? target : [];
    } catch {
      return [];
    }
  });
}

/** In milliseconds, what the processes that hold these outputs have used so far. Only Linux tells; elsewhere it is 0. */
export function cpuTimeOfHolders(outputs: readonly string[]): number {
  const ticksOf = (pid: number) => procRow(String(pid)).split(' ').slice(CPU_FIELDS.start, CPU_FIELDS.end).map(Number);
  return holdersOf(outputs)
    .flatMap(ticksOf)
    .reduce((sum, ticks) => sum + ticks * TICK_MS, 0);
}

function holdersOf(outputs: readonly string[]): number[] {
  if (outputs.length === 0) return [];
  return [...livingProcesses().keys()].filter(pid => outputsOf(pid).some(output => outputs.includes(output)));
}

/** For a process that has no time to wait. */
export function killTree(child: ChildProcess): void {
  signalTree(child, 'SIGKILL');
}

/** Returns the processes that may still be there. */
function signalTree(child: ChildProcess, signal: NodeJS.Signals): number[] {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return [];
  if (process.platform === 'win32') {
    // Without taskkill, a Node process still takes the children that it did not detach with it.
    if (spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']).status !== 0) child.kill();
    return [];
  }
  const parents = livingProcesses();
  const tree = new Set([child.pid]);
  for (const member of tree) for (const [pid, parent] of parents) if (parent === member) tree.add(pid);
  send([...tree], signal);
  return [...tree];
}

function send(pids: readonly number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has left already.
    }
  }
}

/** The parent of each process that is no zombie. Slim Linux images have no `ps`. */
function livingProcesses(): Map<number, number> {
  const rows =
    process.platform === 'linux'
      ? fs
          .readdirSync('/proc')
          .filter(name => /^\d+$/.test(name))
          .map(procRow)
      : ((spawnSync('ps', ['-A', '-o', 'pid=,state=,ppid='], {encoding: 'utf8'}).stdout as string | null) ?? '').split(
          '\n',
        );
  const fields = rows
    .map(row => row.trim().split(/\s+/))
    .filter(([, state]) => state !== undefined && !state.startsWith('Z'));
  return new Map(fields.map(([pid, , parent]) => [Number(pid), Number(parent)]));
}

function procRow(pid: string): string {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    return pid + stat.slice(stat.lastIndexOf(')') + 1);
  } catch {
    return '';
  }
}
