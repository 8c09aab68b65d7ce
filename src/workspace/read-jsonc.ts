import {parse} from 'jsonc-parser';
import {readText} from './read-text.js';

/** The data in a JSON file that may have comments, or undefined if the file cannot be read. */
export function readJsonc(file: string): unknown {
  try {
    return parse(readText(file));
  } catch {
    return undefined;
  }
}
