import path from 'node:path';
import picomatch from 'picomatch';
import {isOutside, type Paths} from '../workspace/paths.js';

/** Says of an issue's file whether the last glob that fits it is a plain one or a negated one. Nothing if none fits. */
export type GlobList = (file: string) => boolean | undefined;

/** With `folders`, a glob that fits a folder fits all that is in it. A plain folder name always does. */
export function compileGlobs(
  globs: readonly string[],
  base: string,
  paths: Paths,
  {folders}: {folders: boolean},
): GlobList {
  const tests = globs.map(glob => {
    const negated = isNegated(glob);
    const {folder, rest, explicit} = anchor(negated ? glob.slice(1) : glob, base);
    const nameOf = nameFrom(folder, paths, {orRoot: !explicit});
    const pattern = withLiteralBrackets(withLiteralParentheses(rest));
    const fits =
      rest === ''
        ? () => true
        : picomatch(folders ? [pattern, `${pattern}/**/*`] : pattern, {dot: true, nonegate: true, windows: false});
    return {
      negated,
      fits(file: string) {
        const name = nameOf(file);
        return name !== undefined && (name === rest || name.startsWith(`${rest}/`) || fits(name));
      },
    };
  });
  return file => {
    const last = tests.findLast(test => test.fits(file));
    return last && !last.negated;
  };
}

/** picomatch takes bare parentheses for a group, but they are common in folder names, as in `app/(shop)`. */
function withLiteralParentheses(glob: string): string {
  const isGroup: boolean[] = [];
  return glob.replaceAll(/\\.|[?*+@!]?\(|\)/g, token => {
    if (token.startsWith('\\')) return token;
    if (token === ')') return isGroup.pop() ? token : '\\)';
    const opensGroup = token !== '(' || isGroup.includes(true);
    isGroup.push(opensGroup);
    return opensGroup ? token : '\\(';
  });
}

/** `[jt]` is a set of characters, but routers name folders `[user-id]`, `[...slug]` and `[[lang]]`. So it is either. */
function withLiteralBrackets(glob: string): string {
  return glob.replaceAll(/\\.|\[\[[^[\]/:]+\]\]|\[(?:\[:\w+:\]|\\.|[^[\]/])+\]/g, token => {
    if (token.startsWith('\\') || /\[:|\\/.test(token)) return token;
    const literal = token.replaceAll(/\W/g, character => `[\\${character}]`);
    return canBeSet(token) ? `@(${literal}|${token})` : literal;
  });
}

function canBeSet(brackets: string): boolean {
  const hasBackwardRange = [...brackets.slice(1, -1).matchAll(/(.)-(.)/g)].some(([, from = '', to = '']) => from > to);
  return !hasBackwardRange && !/^\[(?:\[|\.\.\.)/.test(brackets);
}

export function isNegated(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(');
}

/**
 * Gives an issue's file as seen from a folder, or nothing if it is not in there. With `orRoot`, the root stands in
 * for a folder that lies apart from it, as when the report or the config comes from another place.
 */
export function nameFrom(
  folder: string,
  paths: Paths,
  {orRoot}: {orRoot: boolean},
): (file: string) => string | undefined {
  // Through the root, as the folder or the file may be named through a link.
  const fromRoot = paths.relative(folder);
  // A root of another system, such as C:\ci on Linux, is no path here. Any other that keeps it apart will do.
  const root = path.isAbsolute(paths.root) ? paths.root : '/<root>';
  const real = path.resolve(root, fromRoot);
  const isApart = isOutside(fromRoot) && !/^\.\.(?:\/\.\.)*$/.test(fromRoot);
  return file => {
    const relative = paths.relative(file);
    const name =
      fromRoot === '.' ? relative : path.relative(real, path.resolve(root, relative)).replaceAll(path.sep, '/');
    if (name !== '' && name !== '.' && !isOutside(name)) return name;
    return orRoot && isApart && relative !== '.' && !isOutside(relative) ? relative : undefined;
  };
}

/** Moves the `./`, `../` or absolute start of a glob to its folder. */
function anchor(glob: string, base: string): {folder: string; rest: string; explicit: boolean} {
  const slashed = path.sep === '/' ? glob : glob.replaceAll(path.sep, '/');
  const parts = path.posix
    .normalize(path.isAbsolute(glob) ? path.relative(base, glob).replaceAll(path.sep, '/') : slashed)
    .split('/');
  const up = parts.filter(part => part === '..');
  const rest = parts.filter(part => !['', '.', '..'].includes(part)).join('/');
  return {folder: path.resolve(base, ...up), rest, explicit: up.length > 0 || path.isAbsolute(glob)};
}
