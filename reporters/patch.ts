import {createHash} from 'node:crypto';
import {realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import type {Fix} from '../src/model/issue.js';
import type {Reporter, ReporterContext} from '../src/model/reporter.js';
import {plain} from '../src/text/plain.js';
import {isEvidenceOf, SourceLines} from '../src/text/source-lines.js';
import {count} from '../src/text/words.js';
import {toolNamed} from '../src/tools/lookup/names.js';
import {inWholeFile, onePass, toOneEdit} from './shared/fixes.js';
import {unifiedDiff} from './shared/unified-diff.js';

const CHANGED = 'it differs from the text that was linted. Run the linter again';

/** What the input says of one file. */
interface Target {
  readonly file: string;
  readonly tool: string | undefined;
  readonly fixes: Fix[];
  /** Of each text that the input gave as the file's source. */
  readonly digests: Set<string>;
  readonly evidence: Map<number, string>;
}

type FilePatch = {readonly diff: string; readonly postponed: number} | {readonly refusal: string};

// Nothing is written before the end: a file may come again, and all of its fixes count from the same text.
export default {
  document: true,
  usesSource: true,
  create(context) {
    const targets = new Map<string, Target>();
    return {
      file({file, issues, source}) {
        const fixable = issues.find(({fix}) => fix);
        if (file === undefined || !fixable) return;
        const name = nameForGit(file, context);
        const target: Target = targets.get(name) ?? {file, tool: fixable.tool, fixes: [], digests: new Set(), evidence: new Map()};
        targets.set(name, target);
        if (source !== undefined) target.digests.add(digest(source));
        for (const {fix, line, evidence} of issues) {
          if (fix) target.fixes.push(fix);
          if (line !== undefined && evidence !== undefined) target.evidence.set(line, evidence);
        }
      },
      * end({total}) {
        let postponed = 0;
        for (const [name, target] of targets) {
          const result = patchFile(name, target, context);
          if ('refusal' in result) {
            context.notice(`left out ${count(target.fixes.length, 'fix')} for ${name}: ${result.refusal}.`);
          } else {
            postponed += result.postponed;
            yield context.width === undefined ? result.diff : forTerminal(result.diff, context);
          }
        }
        if (postponed > 0) {
          context.notice(`${count(postponed, 'overlapping fix')} ${postponed === 1 ? 'needs' : 'need'} another pass: apply this patch and run the linter again.`);
        }
        if (total > 0 && targets.size === 0) context.notice('the patch is empty: no issue comes with a fix (text formats carry none; eslint -f json does).');
      },
    };
  },
} satisfies Reporter;

function patchFile(name: string, {file, tool, fixes, digests, evidence}: Target, context: ReporterContext): FilePatch {
  const source = context.readSource(file);
  if (source === undefined) return {refusal: 'it is not a readable file under the root. See --root, --cwd and --map-path'};
  // Bytes that are not UTF-8 have been read as U+FFFD, and git would refuse the whole patch over them.
  if (source.includes('\uFFFD') && statSync(context.absolutePath(file)).size !== Buffer.byteLength(source)) return {refusal: 'it is not valid UTF-8'};

  const lines = new SourceLines(source, toolNamed(tool)?.lineEnds);
  const edits = fixes.map(fix => toOneEdit(fix, lines));
  const isLintedText = digests.size > 0
    ? digests.size === 1 && digests.has(digest(source))
    : [...evidence].every(([line, quote]) => isEvidenceOf(quote, lines.line(line))) && edits.every(edit => !edit || edit.range[1] <= lines.text.length);
  if (!isLintedText) return {refusal: CHANGED};
  if (!edits.every(edit => edit !== undefined)) return {refusal: 'one of them does not fit the file. Run the linter again'};

  const taken = onePass(edits);
  return {diff: unifiedDiff(name, source, taken.map(edit => inWholeFile(edit, source))), postponed: edits.length - taken.length};
}

/** git refuses a whole patch if one path in it is, or leads through, a symbolic link. */
function nameForGit(file: string, {root, absolutePath, relativePath}: ReporterContext): string {
  try {
    return path.relative(realpathSync.native(root), realpathSync.native(absolutePath(file))).replaceAll(path.sep, '/');
  } catch {
    return relativePath(file);
  }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64');
}

/** Only a terminal gets colour and harmless text. Anywhere else the bytes are for git, whatever FORCE_COLOR says. */
function forTerminal(diff: string, {style}: ReporterContext): string {
  const styles: Readonly<Record<string, (text: string) => string>> = {'+': style.green, '-': style.red, '@': style.cyan};
  return diff.split(/\r?\n/).map((line, index) => {
    const text = line.split('\t').map(piece => plain(piece.replaceAll('\r', '\\x0d'))).join('\t');
    return index < 3 ? style.bold(text) : styles[line.charAt(0)]?.(text) ?? text;
  }).join('\n');
}
