import {realpathSync} from 'node:fs';
import path from 'node:path';
import type {Issue} from '../src/model/issue.js';
import type {Reporter, ReporterContext} from '../src/model/reporter.js';
import {plain} from '../src/text/plain.js';
import {count} from '../src/text/words.js';
import {FilePatch} from './shared/file-patch.js';

const NO_FIXES = 'the patch is empty: no issue comes with a fix (few text formats carry any; eslint -f json does).';

// Nothing is written before the end: a file may come again, and all of its fixes count from the same text.
export default {
  document: true,
  usesSource: true,
  create(context) {
    const {
      notice,
      options: {unsafeFixes = false},
    } = context;
    const patches = new Map<string, FilePatch>();
    const isWanted = ({fix}: Issue) => fix !== undefined && (unsafeFixes || fix.unsafe !== true);
    let unsafe = 0;
    return {
      file(report) {
        const {file, issues} = report;
        if (file === undefined) return;
        if (!unsafeFixes) unsafe += issues.filter(({fix}) => fix?.unsafe).length;
        const wanted = issues.filter(isWanted);
        if (wanted.length === 0) return;
        const name = nameForGit(file, context);
        const patch = patches.get(name) ?? new FilePatch(name, file, context);
        patches.set(name, patch);
        patch.add(wanted, report);
      },
      *end({total}) {
        let postponed = 0;
        let unrated = 0;
        for (const patch of patches.values()) {
          const result = patch.finish();
          postponed += result.postponed;
          unrated += result.unrated;
          yield context.width === undefined ? result.diff : forTerminal(result.diff, context);
        }
        if (postponed > 0) {
          const verb = postponed === 1 ? 'needs' : 'need';
          notice(
            `${count(postponed, 'overlapping fix')} ${verb} another pass: apply this patch and run the linter again.`,
          );
        }
        if (unsafe > 0) {
          notice(
            `left out ${count(unsafe, 'unsafe fix')}. Add --unsafe-fixes to take ${unsafe === 1 ? 'it' : 'them'}.`,
          );
        }
        if (unrated > 0 && !unsafeFixes) {
          notice(
            `the patch has ${count(unrated, 'fix')} that may be unsafe: rdjson and SARIF do not tell. ` +
              "Review it, or use the linter's own JSON.",
          );
        }
        if (total > 0 && patches.size === 0 && unsafe === 0) notice(NO_FIXES);
      },
    };
  },
} satisfies Reporter;

/** git refuses a whole patch if one path in it is, or leads through, a symbolic link. */
function nameForGit(file: string, {root, absolutePath, relativePath}: ReporterContext): string {
  try {
    return path.relative(realpathSync.native(root), realpathSync.native(absolutePath(file))).replaceAll(path.sep, '/');
  } catch {
    return relativePath(file);
  }
}

/** Only a terminal gets colour and harmless text. Anywhere else the bytes are for git, whatever FORCE_COLOR says. */
function forTerminal(diff: string, {style}: ReporterContext): string {
  if (diff === '') return diff;
  const styles: Readonly<Record<string, (text: string) => string>> = {
    '+': style.green,
    '-': style.red,
    '@': style.cyan,
  };
  return diff
    .split(/\r?\n/)
    .map((line, index) => {
      const text = line
        .split('\t')
        .map(piece => plain(piece.replaceAll('\r', '\\x0d')))
        .join('\t');
      return index < 3 ? style.bold(text) : (styles[line.charAt(0)]?.(text) ?? text);
    })
    .join('\n');
}
