// pylint pins a finding about several modules to the last one that it has checked, which may be none of them.
import type {Issue, RelatedPlace} from '../../model/issue.js';

type Exists = (file: string) => boolean;

/** `==package.module:[2:7]`, where the first line counts from 0. */
const DUPLICATE = /^==([^\s:]+):\[?(\d+)(?::(\d+)\])?/gm;
const CYCLE = /^Cyclic import \((.*)\)/;
const USUAL_ROOTS = ['', 'src/', 'lib/'];

export function placesIn({file = '', rule, message}: Issue, exists: Exists): (RelatedPlace | undefined)[] {
  const placesOf = (module: string, place: RelatedPlace) => {
    const files = filesOf(module, file, exists);
    return files.length === 0 ? [undefined] : files.map(found => ({file: found, ...place}));
  };
  if (rule === 'cyclic-import' || rule === 'R0401') {
    const modules = CYCLE.exec(message)?.[1]?.split(' -> ') ?? [];
    return modules.flatMap(module => placesOf(module, {message: 'Part of the cycle'}));
  }
  if (rule !== 'duplicate-code' && rule !== 'R0801') return [];
  const copies = [...message.matchAll(DUPLICATE)];
  // Some formats keep only the first line of the message.
  if (copies.length === 0) return [undefined];
  return copies.flatMap(([, module = '', start, end]) => {
    const lines = end === undefined ? {} : {line: Number(start) + 1, endLine: Number(end)};
    return placesOf(module, {...lines, message: 'Similar lines'});
  });
}

/** A module's name starts at some folder above the file that has the finding, or at one of the usual ones. */
function filesOf(module: string, pinned: string, exists: Exists): string[] {
  const above = [...pinned.matchAll(/[\\/]/g)].map(({index}) => pinned.slice(0, index + 1));
  const name = module.replaceAll('.', '/');
  const roots = [...new Set([...above, ...USUAL_ROOTS])];
  return roots.flatMap(root => [`${root}${name}.py`, `${root}${name}/__init__.py`]).filter(file => exists(file));
}
