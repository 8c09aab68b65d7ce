// Looking through a project's files, to tell what its build consists of.
import {readdirSync} from 'node:fs';
import path from 'node:path';
import {workspaceFolders} from '../../workspace/folder-globs.js';
import {readText} from '../../workspace/read-text.js';

/** A file's text, or undefined if it cannot be read. */
export function textIn(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}

/** The paths in a folder whose name fits. Empty if it is no folder. */
export function filesIn(folder: string, name: RegExp): string[] {
  try {
    return readdirSync(folder)
      .filter(entry => name.test(entry))
      .map(entry => path.join(folder, entry));
  } catch {
    return [];
  }
}

export function filesBelow(root: string, name: RegExp): string[] {
  return workspaceFolders(root, ['**']).flatMap(folder => filesIn(folder, name));
}

/** Of the project files, those in the nearest folder above a source file. */
export function projectsAround(file: string, projects: Iterable<string>): string[] {
  const around = [...projects].filter(project => !path.relative(path.dirname(project), file).startsWith('..'));
  const depth = Math.max(...around.map(project => path.dirname(project).length));
  return around.filter(project => path.dirname(project).length === depth);
}

/** Each project that the first ones lead to, with those that it refers to itself. */
export function graphFrom(
  first: readonly string[],
  referencesOf: (project: string) => string[],
): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  const found = new Set(first);
  for (const project of found) {
    const references = referencesOf(project);
    graph.set(project, references);
    for (const reference of references) found.add(reference);
  }
  return graph;
}

/** The projects that need a failed one, directly or through others, and have not failed themselves. */
export function dependentsOf(failed: readonly string[], graph: ReadonlyMap<string, readonly string[]>): string[] {
  const affected = new Set(failed);
  for (const needed of affected) {
    for (const [project, references] of graph) if (references.includes(needed)) affected.add(project);
  }
  return [...affected].filter(project => !failed.includes(project));
}
