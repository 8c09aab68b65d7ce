// The phrases that several conditions share.
import type {Evidence} from '../../model/evidence.js';

export const DESCRIBE =
  'If it is a report, name its format with --from, or describe its lines with --pattern or the config\'s "tools"';
export const LENIENT = '--lenient lets such text pass.';
export const RUN_ALONE = 'Run the linter alone to see why.';

export function nameOf({name, exit}: Evidence): string {
  return name ?? (exit ? `the output of ${exit.name}` : 'the input');
}

export function holdsForeign(run: Evidence, foreign: string): string {
  return `${nameOf(run)} holds ${foreign}. See lintpipe --list for the formats, or give a parser with --from.`;
}
