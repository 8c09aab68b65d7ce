import {plain} from '../text/plain.js';

/**
 * A message of ours for stderr. It may quote the input, so it is made as harmless as a report. Only a line break
 * with an indent of two spaces after it is kept.
 */
export function ownLine(message: string): string {
  return `lintpipe: ${message.split('\n  ').map(plain).join('\n  ')}`;
}
