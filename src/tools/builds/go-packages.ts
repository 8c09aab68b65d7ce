// Go goes on after a package that does not compile, but not with the packages that import it.
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {either} from '../../shapes/regexp.js';
import {ancestors} from '../../workspace/find-up.js';
import {dependentsOf, filesBelow, textIn} from './projects.js';
import {listOf, quoted, underLintpipe} from './words.js';

/** `go vet` prints its findings as the compiler prints its errors, so only their words tell them apart. */
const COMPILER_ERROR = either(
  /^(?:syntax error|undefined: |cannot |invalid (?:operation|argument|recursive)|assignment mismatch|expected )/,
  /^(?:missing return|too many |not enough |no new variables|non-boolean |unknown field|duplicate case)/,
  /(?:declared|imported(?: as \w+)?) (?:and|but) not used| redeclared| undefined \(| is not (?:a type|used)$/,
);

export function goWorkLeft({program = 'go', args, cwd, errors}: BuildRun): Gap | undefined {
  const isVet = args?.includes('vet') === true;
  const isBuild = args !== undefined && !isVet;
  const broken = errors
    .filter(({tool, message}) => /^go(?:-vet)?$/.test(tool) && (isBuild || COMPILER_ERROR.test(message)))
    .filter(({file}) => file.endsWith('.go'))
    .map(({file}) => path.dirname(file));
  if (broken.length === 0) return undefined;

  const nameOf = (folder: string) => quoted(`./${path.relative(cwd, folder).replaceAll(path.sep, '/')}`);
  const importers = dependentsOf(broken, importsAround(cwd)).filter(folder => isAskedFor(folder, args, cwd));
  // No analyzer runs on a package that does not compile.
  const left = isVet ? [...broken, ...importers] : importers;
  if (left.length === 0) return undefined;
  return {
    problem: `${listOf(left.map(nameOf))} may not have been checked, because ${listOf(broken.map(nameOf))} does not compile.`,
    wayOut: `Go has no way to go on. Fix the compiler's errors, then run: ${underLintpipe([program, ...(args ?? ['vet', './...'])])}`,
  };
}

/** For each folder of the module, the folders of the module whose import path is in its sources. */
function importsAround(cwd: string): Map<string, string[]> {
  const imports = new Map<string, string[]>();
  const root = [...ancestors(cwd)].find(folder => textIn(path.join(folder, 'go.mod')) !== undefined) ?? cwd;
  const modules = filesBelow(root, /^go\.mod$/).map(file => ({
    folder: path.dirname(file),
    name: /^module\s+"?([^\s"]+)/m.exec(textIn(file) ?? '')?.[1],
  }));
  const foldersOf = (imported: string) =>
    modules.flatMap(({folder, name}) =>
      name !== undefined && `${imported}/`.startsWith(`${name}/`) ? path.join(folder, imported.slice(name.length)) : [],
    );

  for (const file of filesBelow(root, /(?<!_test)\.go$/)) {
    const [head = ''] = (textIn(file) ?? '').split(/^(?:func|type|var|const)\b/m, 1);
    const imported = [...head.matchAll(/"([\w./~-]+)"/g)].flatMap(([, name = '']) => foldersOf(name));
    imports.set(path.dirname(file), [...(imports.get(path.dirname(file)) ?? []), ...imported]);
  }
  return imports;
}

/** Only patterns that are relative paths are understood. Any other may stand for any package, as may a pipe. */
function isAskedFor(folder: string, args: readonly string[] | undefined, cwd: string): boolean {
  if (!args) return true;
  const patterns = args.slice(1).filter(word => !word.startsWith('-'));
  return (patterns.length > 0 ? patterns : ['.']).some(pattern => {
    if (!pattern.startsWith('.')) return true;
    const below = path.relative(path.resolve(cwd, pattern.replace(/\/?\.\.\.$/, '')), folder);
    return pattern.endsWith('...') ? !below.startsWith('..') : below === '';
  });
}
