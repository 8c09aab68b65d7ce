import {ChangeSet} from './change-set.js';
import {Git} from './git.js';
import {createWorkingTreeReader} from './marked-files.js';
import {type FilePatch, parseDiff} from './unified-diff.js';

// The plumbing commands take no notice of the user's diff.* and color.* settings, nor of external diff tools.
const DIFF = [
  '--literal-pathspecs',
  'diff-index',
  '--patch',
  '--unified=0',
  '--find-renames',
  '-l0',
  '--ignore-submodules=none',
];
const UNSTAGED = ['diff-files', '--ignore-submodules=all'];
/** A file under `git add -N` is in the index, but not in the next commit. */
const STAGED = ['--cached', '--ita-invisible-in-index'];

/** The working tree against the merge base of `ref` and HEAD, with untracked files as wholly changed. */
export function changesSince(ref: string, root: string): ChangeSet {
  const git = new Git(root, `--since ${ref}`);
  const others = git.mergeHeads();
  const read = createWorkingTreeReader(git);
  const changes = compare(git, [mergeBase(git, ref, others)], read);
  if (others.length > 0) {
    const sinceHead = compare(git, ['HEAD'], read);
    for (const other of others) changes.leaveOut(sinceHead, compare(git, [other], read));
  }
  for (const name of git.read('ls-files', '--others', '--exclude-standard', '-z').split('\0')) {
    if (name.endsWith('/')) changes.addFolder(git.fromRoot(name));
    else if (name !== '') changes.addFile(git.fromRoot(name), 'all');
  }
  return changes;
}

/** The index against HEAD. `partly` has the staged files whose text in the working tree is another. */
export function changesStaged(root: string): {changes: ChangeSet; partly: string[]} {
  const git = new Git(root, '--staged');
  if (git.read('ls-files', '--unmerged') !== '') {
    throw git.failure('some files still have conflicts, so there is no next commit yet. Resolve them and stage them.');
  }
  const head = git.commitOf('HEAD') ?? git.read('hash-object', '-t', 'tree', '--stdin').trim();
  const read = createWorkingTreeReader(git);
  const staged = (commit: string) => compare(git, [...STAGED, commit], (...args) => git.read(...args));
  const changes = staged(head);
  const others = git.mergeHeads();
  for (const other of others) changes.leaveOut(staged(head), staged(other));

  const isStaged = (name: string) => changes.linesOf(git.fromRoot(name)) !== undefined;
  const partly = withUnstagedEdits(isStaged, read).map(git.fromRoot);
  if (partly.length === 0) return {changes, partly};
  // The linter's line numbers are those of the working tree.
  const working = compare(git, [head], read);
  for (const file of partly) changes.replaceFile(file, working.linesOf(file) ?? []);
  return {changes, partly};
}

function withUnstagedEdits(isStaged: (name: string) => boolean, read: Git['read']): string[] {
  // A change of mode alone counts no lines.
  const rows = read(...UNSTAGED, '--numstat', '-z')
    .split('\0')
    .map(row => /^(?!0\t0\t)(\S+)\t\S+\t(.+)/s.exec(row) ?? [])
    .flatMap(([, added, name]) => (name !== undefined && isStaged(name) ? {name, isBinary: added === '-'} : []));
  if (!rows.some(({isBinary}) => isBinary)) return rows.map(({name}) => name);
  // git counts a binary whose time alone has changed. Only for a patch does it compare the bytes.
  const patches = parseDiff(read(...UNSTAGED, '--patch', '--unified=0'));
  const differing = new Set(patches.filter(({opaque}) => opaque === 'binary').flatMap(namesOf));
  return rows.filter(({name, isBinary}) => !isBinary || differing.has(name)).map(({name}) => name);
}

function compare(git: Git, sides: readonly string[], read: Git['read']): ChangeSet {
  const changes = new ChangeSet();
  for (const patch of parseDiff(read(...DIFF, ...sides, '--'))) {
    const names = namesOf(patch);
    const [name = '', oldName = name] = names;
    // An attribute can mark a source file as binary. Real binaries can be huge, and no linter will ask for them.
    const asText = () =>
      parseDiff(read(...DIFF, '--text', ...sides, '--', ...names)).find(again => namesOf(again)[0] === name)?.lines ??
      'all';
    if (patch.opaque === 'submodule') changes.addFolder(git.fromRoot(name));
    else if (patch.newName === undefined) changes.addDeleted(git.fromRoot(name));
    else changes.addFile(git.fromRoot(name), patch.opaque ? asText : patch.lines);
    if (oldName !== name && changes.linesOf(git.fromRoot(oldName)) === undefined)
      changes.addDeleted(git.fromRoot(oldName));
  }
  return changes;
}

function namesOf({oldName, newName}: FilePatch): string[] {
  return [newName, oldName].flatMap(name => name?.slice('a/'.length) ?? []);
}

/** In the middle of a merge, that of the commit that it will make. */
function mergeBase(git: Git, ref: string, others: readonly string[]): string {
  const commit = git.commitOf(ref);
  const base = commit && git.ask('merge-base', commit, 'HEAD', ...others);
  if (base) return base;
  const problem = commit ? `"${ref}" and HEAD have no commit in common` : `git knows no commit "${ref}"`;
  if (git.ask('rev-parse', '--is-shallow-repository') === 'true') {
    const way = 'Fetch that ref with its history: git fetch --unshallow, or fetch-depth: 0 in GitHub Actions.';
    throw git.failure(`${problem} in this shallow clone. ${way}`);
  }
  if (!commit && git.commitOf(`origin/${ref}`)) throw git.failure(`${problem}. Did you mean "origin/${ref}"?`);
  throw git.failure(`${problem}. Name the branch that this work started from, and fetch it if need be.`);
}
