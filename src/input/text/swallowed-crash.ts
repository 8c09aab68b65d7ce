// A user's pattern is asked first, and a wide one fits a crash as well: `file: message` fits `sh: crumb: command not found`.
import type {Row} from '../../model/parser.js';
import {startsCrash} from '../../shapes/crash-signs.js';
import type {Line} from '../lines/line.js';
import type {Places} from '../tasks/places.js';

/** One word with an extension. The start of a stack's line, such as `at run (/lib/a.js`, is more than one. */
const FILE_NAME = /^\s*\S+\.\w+$/;

/** A finding's message may speak of any crash. So the line counts as one only if nothing else marks it as a finding. */
export function isSwallowedCrash({file, rule, severity}: Row, line: Line, places: Places): boolean {
  if (startsCrash(line.text)) return true;
  if (typeof file !== 'string' || file === '') return !rule && !severity && line.declared === 'crash';
  if (FILE_NAME.test(file) || line.declared !== 'crash') return false;
  // A shell names itself by an absolute path, as in `/bin/sh: 1: crumb: not found`.
  return /\/bin\/\w+$/.test(file) || !places.exists(file.trim());
}
