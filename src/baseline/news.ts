import {count} from '../text/words.js';
import type {Balance, Mode} from './ledger.js';

const MAX_NAMED = 3;
const UNSURE =
  'Nothing shows that their files were checked. To speak for more, use lintpipe --run or lintpipe -- <linter>, with all rules and a full rebuild.';

export function total(amounts: ReadonlyMap<string, number>): number {
  return [...amounts.values()].reduce((sum, amount) => sum + amount, 0);
}

export function describeWrite(file: string, mode: Mode, balance: Balance): string {
  const {recorded, kept, isUnsure} = balance;
  const fixed = total(balance.fixed);
  const others = [...kept].map(([linter, amount]) => `${amount} of ${describeLinter(linter)}`);
  const parts = [
    mode === 'prune'
      ? `pruned ${count(fixed, 'fixed issue')} from ${file}`
      : `recorded ${count(recorded, 'issue')} in ${file}`,
    ...(mode === 'update' && fixed > 0 ? [`removed ${fixed} no longer reported`] : []),
    ...(others.length > 0 ? [`kept ${others.join(' and ')}, which this run does not cover`] : []),
  ];
  return `${parts.join('; ')}.${isUnsure ? ` ${UNSURE}` : ''}`;
}

/** Follows "failed because". */
export function describeFixed(file: string, {fixed}: Balance): string {
  const names = [...fixed.keys()]
    .slice(0, MAX_NAMED)
    .map(name => name || 'the project')
    .join(', ');
  const more = fixed.size > MAX_NAMED ? ` and ${count(fixed.size - MAX_NAMED, 'more file')}` : '';
  const way = 'Run the same with --prune-baseline, and commit the file.';
  return `the baseline ${file} holds ${count(total(fixed), 'fixed issue')}, in ${names}${more}. ${way}`;
}

function describeLinter(name: string): string {
  if (!name.startsWith('*')) return name;
  return name === '*' ? 'unnamed linters' : `unnamed linters in ${name} files`;
}
