// Rows of tools that have no file here. What is not certain is left unread, and so becomes a suspect.
import type {Location} from '../model/location.js';
import type {Row, TextParser} from '../model/parser.js';
import {followFrame} from '../shapes/follow.js';
import {locate} from '../shapes/locate.js';
import {severityOfSymbol} from '../shapes/symbols.js';
import gnu from './gnu.js';
import {type Labelled, readLabels, startsWithCode, takeLevel} from './loose-label.js';
import {fileOf, type Place, placeAtStart} from './loose-place.js';

const MAY_LEAD =
  /^\s*(?:[✖✗✘×⚠ℹ]|[%[(<]?(?:err|warn|info|not[ei]|hint|fatal|severe|critical|blocker|major|minor|high|medium|low|[ewif][:\])]))/i;
const SYMBOL = /^([✖✗✘×⚠ℹ])\uFE0F? +/;
const WORD = /^(error|warning|warn|info|note|hint) +(?=\S)/i;
const GCC_LABEL = /^(?:warning|note|remark|info)(?::|\[[\w-]+\])/i;
const BULLET = /^(?:[-*•]|\d{1,5}[.)]) +/;
/** A stack frame, an exception, a test's title, a trace of templates, or nothing that a person could read. */
const noMessage = () =>
  /^(?:in ['`<]|\+0x|(?:Uncaught )?[\w.]*\w(?:Error|Exception|Warning)\b|[›>|│(={]|required (?:from|by) |[^\p{L}]*$)/u;
const BELOW_HEADING =
  /^\s+(?:[Ll]ine:? |L)?(\d{1,9})(?:(?::|,? col(?:umn)?:? |, ?)(\d{1,9}))?(?::| -|,)?\s+(?=[[(A-Za-z])/;

/** `WARNING: file:1:2: message`, and the same after a bare word, a letter or a symbol. */
export const levelFirst: TextParser = {
  kind: 'text',
  parse(text) {
    const lead = MAY_LEAD.test(text) ? takeLead(text.trimStart()) : undefined;
    const place = lead && placeAtStart(lead.message);
    if (!place || noMessage().test(place.rest)) return undefined;
    // A logger puts the place of its own call after the level.
    const isLogged = place.form === 'weak' && place.column === undefined && !endsWithColon(lead.message, place);
    if (isLogged) return undefined;
    const labels = readLabels(place.rest);
    return toRow(place, {...labels, level: labels.level ?? lead.level, rule: labels.rule ?? lead.rule});
  },
  follow: followFrame,
};

/** A place in any notation, then a message with or without a severity. */
export const placeFirst: TextParser = {
  kind: 'text',
  // What the `gcc` format has declined in its own layout may be of a tool that fails on a warning.
  detect: (text, at = locate(text)) =>
    !GCC_LABEL.test(at?.rest ?? '') || (placeAtStart(text.trimStart())?.form ?? 'usual') !== 'usual',
  parse(text, at = locate(text)) {
    const trimmed = text.trimStart();
    const bare = trimmed.replace(BULLET, '');
    const place = placeAtStart(bare) ?? usualPlace(text, at);
    if (!place) return undefined;
    const labels = readLabels(place.rest);
    if (labels.level) return labels.message === '' ? undefined : toRow(place, labels);
    if (noMessage().test(place.rest)) return undefined;
    if (place.form === 'usual')
      return bare === trimmed || !bare.startsWith(place.file) ? undefined : toRow(place, labels);
    // Other tools indent the further places of a finding.
    if (trimmed !== text) return undefined;
    const isSentence = place.form === 'clear' && /\S\s+\S/.test(place.rest);
    const isPointed = place.column !== undefined && bare.includes('): ') && endsWithColon(bare, place);
    return isSentence || isPointed || startsWithCode(place.rest) ? toRow(place, labels) : undefined;
  },
  follow: followFrame,
};

/** Ranked before the formats that would take the bullet for part of the path. */
export const bulleted: TextParser = {...placeFirst, detect: text => BULLET.test(text.trimStart())};

/** `  12:3: warning: message`, below a line that names the file. */
export const belowHeading: TextParser = {
  kind: 'text',
  heading(line) {
    return fileOf(line.trim().replace(/:$/, ''));
  },
  parse(text) {
    const [start, line, column] = BELOW_HEADING.exec(text) ?? [];
    // A number alone is the gutter of a code frame, and the time of day has the same shape as a position.
    if (start === undefined || /^\s+(?:\d+\W*|0\d:.*)$/.test(start)) return undefined;
    const {level, rule, message} = readLabels(text.slice(start.length).trimEnd());
    return level && message !== '' ? {line, column, ...level, rule, message} : undefined;
  },
};

/** `gnu` would take the row with any name for its file, but as an error. */
function usualPlace(text: string, at: Location | null): Place | undefined {
  return at?.form === 'colon' && gnu.detect?.(text, at) ? {...at, form: 'usual'} : undefined;
}

function takeLead(text: string): Labelled | undefined {
  // The input layer takes these off as a prefix, so that the row of a known tool behind one stays its own.
  if (/^\[(?:error|fatal|severe|warn|warning|info)\]:? /i.test(text)) return undefined;
  const [mark, symbol] = SYMBOL.exec(text) ?? [];
  if (mark !== undefined)
    return {level: {severity: severityOfSymbol(symbol)}, rule: undefined, message: text.slice(mark.length)};
  return takeLevel(text) ?? takeLevel(text.replace(WORD, '$1: ').replace(/^([ew]): /, letter => letter.toUpperCase()));
}

function endsWithColon(text: string, {rest}: Place): boolean {
  return text.trimEnd().slice(0, -rest.length).endsWith(': ');
}

function toRow({file, line, column, endLine, endColumn}: Place, {level, rule, message}: Labelled): Row {
  return {file, line, column, endLine: endLine ?? (endColumn && line), endColumn, ...level, rule, message};
}
