import type {Format} from '../../model/format.js';
import type {ParsedIssue} from '../../model/parser.js';
import {lastResult} from '../../model/strings.js';
import {withFields} from '../../shapes/fields.js';
import type {Places} from '../tasks/places.js';

/** A path may start after any of these. */
const GAP = /[\s"'`]+/g;
const MAX_GAPS = 50;
/** What no path starts with: a label such as `C/C++: ` or `** (CompileError) `, or words before an absolute path. */
const NO_PATH = /^(?:(?:[a-z]\S*: +)+|\*\* \([\w.]+\) |(?:.*:|[^/\\]*) (?=\/\S|[a-z]:[\\/]))/i;
/** A shell's prompt or trace, or a flag. */
const COMMAND = /^[$+] | --?[a-z]/i;

/** An annotation, and the user's own pattern or parser, say exactly what the path is. */
const EXACT_FORMATS = new Set(['github', 'plugin']);

type Trimmed = Pick<ParsedIssue, 'file' | 'unplaced'>;

/**
 * Text does not mark where a path starts, and a path may have spaces in it. So where a name has any, the disk decides
 * whether its first words are part of it.
 */
export class FileNames {
  readonly #places: Places;
  readonly #trimmed = lastResult(name => this.#pathIn(name));

  constructor(places: Places) {
    this.#places = places;
  }

  trim<Found extends ParsedIssue>(found: Found, format: Format): Found {
    const {file} = found;
    if (typeof file !== 'string' || !file.includes(' ') || EXACT_FORMATS.has(format.name)) return found;
    const trimmed = this.#trimmed(file);
    return trimmed ? withFields(found, {...trimmed, uncorrectedFile: file}) : found;
  }

  /** Undefined if the name is a path as it stands. */
  #pathIn(name: string): Trimmed | undefined {
    if (this.#exists(name)) return undefined;
    const whole = name.trim();
    const ends = [...whole.matchAll(GAP)].slice(-MAX_GAPS).map(gap => whole.slice(gap.index + gap[0].length));
    const onDisk = [whole, ...ends].find(end => end !== '' && this.#exists(end));
    if (onDisk !== undefined) return {file: onDisk};

    const file = whole.replace(NO_PATH, '') || whole;
    if (!COMMAND.test(file)) return file === name ? undefined : {file};
    this.#places.tellUnplaced(file);
    return {file, unplaced: true};
  }

  #exists(file: string): boolean {
    const places = this.#places;
    if (places.exists(file)) return true;
    const folders = [...places.starts, ...places.announced.keys(), ...places.packages.map(({folder}) => folder)];
    return folders.some(folder => places.exists(places.spell(folder, file)));
  }
}
