import type {Marked} from './markers.js';

const RULE = /^[@a-z][\w@/-]*$/i;
const MAX_PATH = 4096;

/** Takes the last column, which two spaces or more set off, from the row of an aligned format. */
export function takeLastColumn(text: string, pattern = RULE): Marked {
  const row = text.trimEnd();
  const at = row.lastIndexOf('  ');
  const marker = row.slice(at + 2);
  return at !== -1 && pattern.test(marker)
    ? {message: row.slice(0, at).trimEnd(), marker}
    : {message: row, marker: undefined};
}

/** Whether a later line of a message ends with the rule column. In a code frame, only a name that is no mere word does. */
export function endsWithRule(line: string): boolean {
  const {message, marker} = takeLastColumn(line);
  return marker !== undefined && (/[/-]/.test(marker) || (message !== '' && !message.includes('|')));
}

/** The file, if the line holds a path and nothing else. */
export function pathHeading(line: string): string | undefined {
  const text = line.trim();
  if (text === '' || text.length > MAX_PATH || /[.:!?,;]$/.test(text)) return undefined;
  const startsLikePath = /^(?:\S+$|<.+>$|\/|\\\\|[a-z]:[\\/])/i.test(text);
  return startsLikePath || /\.[a-z]\w{0,11}$/i.test(text.slice(-13)) ? text : undefined;
}
