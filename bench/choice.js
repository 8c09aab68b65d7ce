// What the command line asks of the benchmark.
import {parseArgs} from 'node:util';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {rounds: {type: 'string'}, cpu: {type: 'boolean', default: false}},
});

/** The parts that are named, as `logs` or `logs:ruff`. */
export const PARTS_NAMED = [...new Set(positionals.map(name => name.split(':')[0]))];
/** Replaces each comparison's own number of rounds. */
export const ROUNDS = values.rounds === undefined ? undefined : Number(values.rounds);
/** Compare CPU time, which a busy machine disturbs less than wall time. */
export const USES_CPU_TIME = values.cpu;

if (ROUNDS !== undefined && !(Number.isInteger(ROUNDS) && ROUNDS > 0)) refuse('--rounds takes a number from 1 up.');

/** The entries of a part that are named, or all of them if none is. */
export function chosen(part, entries) {
  const names = positionals.filter(name => name.startsWith(`${part}:`)).map(name => name.slice(part.length + 1));
  const known = entries.map(({name}) => name);
  const unknown = names.find(name => !known.includes(name));
  if (unknown !== undefined) refuse(`"${part}" has no entry "${unknown}". Choose from: ${known.join(', ')}.`);
  return entries.filter(({name}) => names.length === 0 || names.includes(name));
}

export function refuse(message) {
  console.error(message);
  process.exit(2);
}
