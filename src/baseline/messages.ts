import {existsSync, realpathSync} from 'node:fs';
import type {Settings} from '../config/settings.js';
import {toList} from '../model/options.js';
import {splitTypes, withoutFrame, withoutPositions} from '../text/incidental.js';
import type {Paths} from '../workspace/paths.js';

const PRIMITIVE =
  /^(?:string|number|boolean|bigint|symbol|null|undefined|void|never|any|unknown|true|false|"[^"]*"|\d+)$/;

/** A stored message, in the forms by which it is compared. */
export interface Wording {
  /** What is left of it in every format. Formats drop quotes and full stops, and wrap or indent lines. */
  readonly exact: string;
  /** The same without a code frame and types. */
  readonly gist: string;
  /** The gist without its figures, such as an indent's width or a line's length, which change while the issue stays. */
  readonly loose: string;
  /** Its words alone, each between spaces. */
  readonly words: string;
  readonly types: readonly string[];
  readonly names: string;
}

/**
 * Gives a message as a baseline stores it: on one line, without the root's path, positions, a frame or a final stop.
 */
export function createMessageCleaner(paths: Paths, {mapPath}: Settings): (message: string) => string {
  const mapped = toList(mapPath)
    .map(map => map.slice(0, map.indexOf('=')))
    .filter(from => /^(?:[a-z]:)?[\\/]/i.test(from));
  const places = [paths.root, ...(existsSync(paths.root) ? [realpathSync.native(paths.root)] : [])].map(folder => ({
    folder,
    name: '.',
  }));
  const folders = [
    ...mapped.map(folder => ({folder, name: paths.relative(paths.show(`${folder.replace(/[\\/]$/, '')}/.`))})),
    ...places,
  ]
    .filter(({folder}) => /[^\\/]/.test(folder))
    .map(({folder, name}) => ({pattern: folderPattern(folder), name}));

  return message => {
    let text = withoutFrame(message);
    if (/[\\/]/.test(text)) {
      for (const {pattern, name} of folders)
        text = text.replace(pattern, (_, slash?: string) =>
          slash === undefined ? name : `${name}/`.replace(/^\.\//, ''),
        );
    }
    text = withoutPositions(text.replaceAll(/\s{2,}|[^\S ]/g, ' ').trim());
    return text.endsWith('.') ? text.slice(0, -1) : text;
  };
}

export function wordingOf(message: string): Wording {
  // Version 1 stored the frame.
  const {claim, types, names} = splitTypes(withoutFrame(message));
  const forms = {exact: bare(message), gist: bare(claim), loose: withoutFigures(claim), words: wordsOf(message)};
  return {...forms, types, names: names.join()};
}

/** Whether two messages with one gist can speak of the same types. */
export function haveSameTypes(a: Wording, b: Wording): boolean {
  if (a.names !== b.names && a.names !== '' && b.names !== '') return false;
  return a.types.every((type, index) => mayBeSameType(type, b.types[index] ?? ''));
}

/** Whether one message is the other with more around it, such as a label or advice. */
export function isPartOf(part: Wording, whole: Wording): boolean {
  return whole.words.length > part.words.length && whole.words.includes(part.words);
}

function withoutFigures(message: string): string {
  return bare(message.replaceAll(/\b\d+\b(?: (?:space|tab|line|character)s?\b)?/g, ''));
}

function bare(message: string): string {
  return message.replaceAll(/[\s'"`‘’“”.\\/]+/g, '');
}

function wordsOf(message: string): string {
  return ` ${message.match(/[\p{L}_][\p{L}\p{N}_]*/gu)?.join(' ') ?? ''} `;
}

/** A name can stand for a type that is spelled out, and that changes with any member. A primitive is only itself. */
function mayBeSameType(a: string, b: string): boolean {
  if (withoutFigures(a) === withoutFigures(b)) return true;
  if (PRIMITIVE.test(a) || PRIMITIVE.test(b)) return false;
  const isName = (type: string) => /^[\w$.]+$/.test(type);
  if (isName(a) || isName(b)) return isName(a) !== isName(b);
  const isPlain = (type: string) =>
    type
      .replaceAll('[]', '')
      .split('|')
      .every(member => PRIMITIVE.test(member));
  return !isPlain(a) || !isPlain(b);
}

function folderPattern(folder: string): RegExp {
  const plain = folder.replaceAll('\\', '/').replace(/\/$/, '');
  const spellings = [plain, encodeURI(plain)].map(text =>
    text.replaceAll(/[$()*+.?[\]^{|}]/g, '\\$&').replaceAll('/', String.raw`(?:/|\\{1,2})`),
  );
  return new RegExp(
    String.raw`(?<![\w.-])(?:${spellings.join('|')})(?:(/|\\{1,2})|(?![\w-]|\.\w))`,
    /^[a-z]:/i.test(plain) ? 'gi' : 'g',
  );
}
