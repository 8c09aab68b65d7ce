import {plain} from '../text/plain.js';

/** A message of ours for stderr. It may quote the input, so it is made as harmless as a report. */
export function ownLine(message: string): string {
  return `lintpipe: ${plain(message)}`;
}
