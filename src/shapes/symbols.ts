import type {Severity} from '../model/issue.js';

/** The symbols of log-symbols, and those that it falls back to on a terminal without Unicode. */
export function severityOfSymbol(symbol: string | undefined): Severity {
  if (symbol === '⚠' || symbol === '‼') return 'warning';
  return symbol === 'ℹ' ? 'info' : 'error';
}
