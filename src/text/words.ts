import plur from 'plur';
import type {BySeverity, Summary} from '../model/summary.js';

/** `1 error`, `2 errors` */
export function count(amount: number, noun: string): string {
  return `${amount} ${plur(noun, amount)}`;
}

/** `12 errors and 30 warnings`, of the amounts that are over the limit. */
export function amountsOver(limit: number, amounts: Readonly<Record<string, number>>): string {
  const over = Object.entries(amounts).filter(([, amount]) => amount > limit);
  return over.map(([noun, amount]) => count(amount, noun)).join(' and ');
}

/** `2 errors, 1 warning`, and infos where there are any. */
export function bySeverity({errors, warnings, infos}: BySeverity): string {
  return `${count(errors, 'error')}, ${count(warnings, 'warning')}${infos > 0 ? `, ${count(infos, 'info')}` : ''}`;
}

/** The one line in which a report for people says what a baseline or diff kept out of it, or undefined. */
export function hiddenNote({hidden, fixed}: Summary): string | undefined {
  const parts = [
    hidden.baseline > 0 && `${count(hidden.baseline, 'known issue')} hidden by the baseline`,
    fixed > 0 && `${count(fixed, 'baseline issue')} fixed`,
    hidden.diff > 0 && `${count(hidden.diff, 'issue')} hidden outside the diff`,
  ].filter(part => part !== false);
  return parts.length > 0 ? parts.join('; ') : undefined;
}

const MAX_NAMED = 5;

/** The first few names, and a count of the rest. */
export function someFiles(files: readonly string[]): string {
  const more = files.length > MAX_NAMED ? ` and ${count(files.length - MAX_NAMED, 'more file')}` : '';
  return files.slice(0, MAX_NAMED).join(', ') + more;
}
