import {hash} from 'node:crypto';
import {statSync} from 'node:fs';
import type {Issue, OffsetEdit} from '../../src/model/issue.js';
import type {FileReport, ReporterContext} from '../../src/model/reporter.js';
import {isEvidenceOf} from '../../src/text/source-lines.js';
import {count} from '../../src/text/words.js';
import {FixPlacer, inWholeFile, onePass} from './fixes.js';
import {unifiedDiff} from './unified-diff.js';

const REFUSALS = {
  unreadable: 'it is not a readable file under the root. See --root, --cwd and --map-path',
  encoding: 'it is not valid UTF-8',
  notebook: "the positions in a notebook count from its cells. Use the linter's own fix",
  changed: 'it differs from the text that was linted. Run the linter again',
  misfit: 'one of them does not fit the file. Run the linter again',
  uncertain: "it is not certain how the report counts its characters or line ends. Use the linter's own fix",
};

type Refusal = keyof typeof REFUSALS;
type Stored = [start: number, end: number, text: string, isUnrated: 0 | 1];

/** The fixes of one file, checked against its text as they come. One that cannot be right discredits them all. */
export class FilePatch {
  readonly #name: string;
  readonly #file: string;
  readonly #context: ReporterContext;
  /** One JSON text for each block of the file, which takes a fifth of the memory of its objects. */
  readonly #stored: string[] = [];
  #digest: string | undefined;
  #refusal: Refusal | undefined;
  #fixes = 0;

  /** `name` is what git calls the `file`. */
  constructor(name: string, file: string, context: ReporterContext) {
    this.#name = name;
    this.#file = file;
    this.#context = context;
  }

  add(fixable: readonly Issue[], report: FileReport): void {
    this.#fixes += fixable.length;
    this.#refusal ??= this.#take(fixable, report);
  }

  /** Tells the user what it leaves out. `unrated` counts the fixes in the diff whose safety is not known. */
  finish(): {diff: string; postponed: number; unrated: number} {
    const source = this.#refusal ? undefined : this.#context.readSource(this.#file);
    if (source === undefined || hash('sha256', source) !== this.#digest) {
      this.#context.notice(
        `left out ${count(this.#fixes, 'fix')} for ${this.#name}: ${REFUSALS[this.#refusal ?? 'changed']}.`,
      );
      return {diff: '', postponed: 0, unrated: 0};
    }

    const edits = this.#stored
      .flatMap(text => JSON.parse(text) as Stored[])
      .map(([start, end, text, isUnrated]): OffsetEdit & {isUnrated: number} => ({
        range: [start, end],
        text,
        isUnrated,
      }));
    const {taken, postponed} = onePass(edits, this.#name, source);
    const diff = unifiedDiff(
      this.#name,
      source,
      taken.map(edit => inWholeFile(edit, source)),
    );
    return {diff, postponed, unrated: taken.filter(({isUnrated}) => isUnrated).length};
  }

  #take(fixable: readonly Issue[], {issues, source: linted}: FileReport): Refusal | undefined {
    const {readSource, absolutePath} = this.#context;
    const source = readSource(this.#file);
    if (source === undefined) return 'unreadable';
    if (this.#file.endsWith('.ipynb')) return 'notebook';
    // Bytes that are not UTF-8 have been read as U+FFFD, and git would refuse the whole patch over them.
    if (source.includes('\uFFFD') && statSync(absolutePath(this.#file)).size !== Buffer.byteLength(source))
      return 'encoding';
    this.#digest ??= hash('sha256', source);

    const placer = new FixPlacer(source, this.#context.tools);
    const isMisquoted = ({line, evidence, tool}: Issue) =>
      line !== undefined && evidence !== undefined && !isEvidenceOf(evidence, placer.linesOf(tool).line(line));
    if (linted === undefined ? issues.some(isMisquoted) : linted !== source) return 'changed';

    const stored: Stored[] = [];
    for (const issue of fixable) {
      const edit = placer.place(issue);
      if (typeof edit === 'string') return edit;
      if (linted === undefined && edit.range[1] > placer.text.length) return 'changed';
      stored.push([...edit.range, edit.text, issue.fix?.unsafe === null ? 1 : 0]);
    }
    this.#stored.push(JSON.stringify(stored));
    return undefined;
  }
}
