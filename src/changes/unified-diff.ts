/** What a diff says of one file. Names are as written, with any prefix such as `b/`. */
export interface FilePatch {
  /** Absent for a new file. */
  oldName?: string;
  /** Absent for a deleted file. */
  newName?: string;
  /** The added and changed lines of the new file, in order. */
  readonly lines: number[];
  /** The text of each line of the new file that the diff shows, changed or not, by its number. */
  readonly shown: Map<number, string>;
  /** The diff says that it changed, but not where. */
  opaque?: 'binary' | 'submodule';
}

const HUNK = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const SUBMODULE = /^Subproject commit [\da-f]{40,64}(?:-dirty)?$/;
/** With `diff.submodule` set to `log` or `diff`, this line is all the header that a submodule gets. */
const SUBMODULE_LOG =
  /^Submodule (.+) (?:[\da-f]{4,64}\.{2,3}[\da-f]{4,64}(?: \([a-z ]+\))?:?|contains (?:modified|untracked) content)$/;
const QUOTED = /^"((?:[^"\\]|\\.)*)"/;
const ESCAPES: Readonly<Record<string, string>> = {a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v'};

/**
 * Reads a unified diff from git or any other tool, and throws on one that is damaged.
 * By hand, since the `diff` package passes over git's renames, binary files and octal escapes.
 */
export function parseDiff(text: string): FilePatch[] {
  const lines = text.replace(/\n$/, '').split(/\r?\n/);
  const patches: FilePatch[] = [];
  let patch: FilePatch | undefined;
  let inGitHeader = false;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.startsWith('diff --git ')) {
      patches.push((patch = {...gitNames(line.slice(11)), lines: [], shown: new Map()}));
      inGitHeader = true;
    } else if (line.startsWith('--- ') && lines[index + 1]?.startsWith('+++ ')) {
      if (!patch || !inGitHeader) patches.push((patch = {lines: [], shown: new Map()}));
      patch.oldName = toName(line.slice(4));
      patch.newName = toName(lines[++index]?.slice(4) ?? '');
      inGitHeader = false;
      if (!lines[index + 1]?.startsWith('@@')) throw new Error(`line ${index + 1} names a file, but no hunk follows`);
    } else if (/^(?:diff --(?:cc|combined) |@@@)/.test(line)) {
      throw new Error(`line ${index + 1} starts the combined diff of a merge, which has no one old side`);
    } else if (line.startsWith('@@ -')) {
      if (!patch) throw new Error(`the hunk at line ${index + 1} has no file name above it`);
      index = readHunk(lines, index, patch);
      // The header does not tell: it has no mode when only the submodule's working tree has changed.
      if (patch.lines[0] === 1 && SUBMODULE.test(patch.shown.get(1) ?? '')) patch.opaque = 'submodule';
    } else if (SUBMODULE_LOG.test(line)) {
      const name = line.replace(SUBMODULE_LOG, '$1');
      patches.push({oldName: name, newName: name, lines: [], shown: new Map(), opaque: 'submodule'});
      patch = undefined;
    } else if (patch && inGitHeader) {
      Object.assign(patch, readGitHeader(line));
    }
  }
  if (patches.length === 0 && text.trim() !== '') throw new Error('it is no unified diff');
  return patches;
}

/**
 * Adds a hunk to its patch, and returns the index of its last line.
 * It goes by the header's counts, as a changed line may itself look like a header.
 */
function readHunk(lines: readonly string[], start: number, patch: FilePatch): number {
  const [, oldCount = '1', first, newCount = '1'] = HUNK.exec(lines[start] ?? '') ?? [];
  const damaged = () =>
    new Error(`the hunk at line ${start + 1} is cut short, or does not have the lines that its header counts`);
  if (first === undefined) throw damaged();
  let end = start;
  let number = Number(first);
  const stop = number + Number(newCount);

  for (let oldLeft = Number(oldCount); oldLeft > 0 || number < stop;) {
    const line = lines[++end];
    // Editors and git's diff.suppressBlankEmpty drop the space of an empty context line.
    const mark = line === '' || line === '\r' ? ' ' : line?.[0];
    if (mark === '+') patch.lines.push(number);
    if (mark === '+' || mark === ' ') patch.shown.set(number++, line?.slice(1) ?? '');
    if (mark === '-' || mark === ' ') oldLeft--;
    if (mark === undefined || !'+- \\'.includes(mark) || oldLeft < 0 || number > stop) throw damaged();
  }
  if (lines[end + 1]?.startsWith('+')) throw damaged();
  return end;
}

function readGitHeader(line: string): Partial<FilePatch> {
  if (/^(?:Binary files |GIT binary patch)/.test(line)) return {opaque: 'binary'};
  // An empty or binary file has no later line that says so.
  if (line.startsWith('deleted file mode ')) return {newName: undefined};
  const [, side, name] = /^(?:rename|copy) (from|to) (.+)/.exec(line) ?? [];
  if (name === undefined) return {};
  return side === 'from' ? {oldName: `a/${toName(name) ?? ''}`} : {newName: `b/${toName(name) ?? ''}`};
}

/** Two names that may hold spaces. They are of one length except in a rename, whose later lines name both again. */
function gitNames(names: string): Pick<FilePatch, 'oldName' | 'newName'> {
  const middle = Math.floor(names.length / 2);
  return {oldName: toName(names.slice(0, middle)), newName: toName(names.slice(middle + 1))};
}

function toName(field: string): string | undefined {
  const quoted = QUOTED.exec(field)?.[1];
  // A tab starts the time stamp.
  const name = quoted === undefined ? field.replace(/[\t\r].*/s, '') : unescape(quoted);
  return name === '/dev/null' ? undefined : name;
}

/** git writes a name as a C string, with each byte of UTF-8 in octal. */
function unescape(text: string): string {
  return text.replaceAll(/((?:\\[0-7]{3})+)|\\(.)/g, (_, octal: string | undefined, letter: string) => {
    return octal === undefined
      ? (ESCAPES[letter] ?? letter)
      : Buffer.from(
          octal
            .split('\\')
            .slice(1)
            .map(byte => Number.parseInt(byte, 8)),
        ).toString();
  });
}
