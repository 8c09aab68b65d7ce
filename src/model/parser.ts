import type {FileAnalysis} from './analysis.js';
import type {Columns, IssueDraft} from './issue.js';
import type {Location} from './location.js';
import type {LineEnds} from './tool.js';

export type Parser = TextParser | JsonParser | XmlParser;

export interface ParsedIssue extends IssueDraft {
  /** The linter fails on any finding, whatever its severity. */
  readonly strict?: boolean;
  /** The text of the file that was linted. */
  readonly source?: string;
  /** The columns count UTF-8 bytes, and are converted where the file can be read. `length` stands in for an end. */
  readonly bytes?: {readonly length?: unknown};
  /** @internal What the report itself says that its columns count. */
  readonly columns?: Columns;
  /** @internal With `columns`, the distance of its tab stops. */
  readonly tabWidth?: number;
  /** @internal A line feed in its fix stands for the file's own line end. */
  readonly fixUsesLf?: boolean;
  /** @internal Its fix fits only a file that has these lines, from `line` on. */
  readonly fixExpects?: {readonly line: number; readonly lines: readonly string[]};
  /** @internal What its format counts, unless the tool is known to count otherwise. */
  readonly usualColumns?: Columns;
  /** @internal What the format counts as a line end, whatever its tool does. */
  readonly lineEnds?: LineEnds;
  /** @internal Its path is relative, and the folder that it starts from cannot be told. */
  readonly unplaced?: boolean;
  /** @internal The format itself marks it as a fault of the tool, in one file or in the whole run. */
  readonly unfinished?: 'file' | 'run';
  /** @internal The JSON or XML that it was read from. If that has a place which the issue lacks, the run is refused. */
  readonly origin?: JsonObject;
  /** @internal The issue as its tool printed it, if its paths have been moved to a task's folder since. */
  readonly printed?: ParsedIssue;
  /** @internal Its path before a label was taken off it, or its start was corrected. */
  readonly uncorrectedFile?: string;
  /** @internal The messages of the notes that were joined to it. */
  readonly notes?: readonly string[];
}

export interface ParserOutput {
  issue(issue: ParsedIssue): void;
  analysis(data: FileAnalysis): void;
  /** The report itself says that the linter did not finish, so the run cannot pass. */
  incomplete(reason: string): void;
  /** @internal The report says that this file was checked. */
  linted(file: string): void;
  /** @internal The report tells how far a build has come, as a line of its log would. */
  progress(line: string): void;
  /** @internal The report counts its own findings. */
  summary(counts: {readonly errors?: number; readonly warnings?: number; readonly total?: number}): void;
}

export interface Row extends ParsedIssue {
  /** The format's closing marker, such as `(rule)`, is missing, so the message may go on in the next lines. */
  readonly open?: boolean;
  /**
   * @internal It belongs to a finding, and is an issue only where there is none:
   * - `place`: a further place of the row before it.
   * - `advice`: help for the row before it, if that is on the same line.
   * - `before`: a place that leads up to the next row.
   */
  readonly note?: 'place' | 'advice' | 'before';
  /** The row is no issue, but part of JSHint's analysis data for the file in the heading. */
  readonly analysis?: Pick<FileAnalysis, 'implieds' | 'unused'>;
}

export interface TextParser {
  readonly kind: 'text';
  /** Narrows what `parse` is offered while the format is being detected. `--from` skips it. */
  detect?(text: string, /** @internal As for `parse`. */ at?: Location | null): boolean;
  /** Reads one line, without colour. An open row comes again with its later lines, once `closes` finds its last. */
  parse(
    text: string,
    /** @internal What `locate` makes of the text, so that it runs once a line and not once a format. */
    at?: Location | null,
  ): Row | undefined;
  closes?(line: string): boolean;
  /** Sees the lines up to the next row, less the row's indent, and takes those that belong to it: more message, a code frame. */
  follow?(row: Row, lines: readonly string[]): Followed;
  /** Rows name no file but stand below a heading. Returns the file if the line could be one. */
  heading?(line: string): string | undefined;
  /** @internal Completes a row once its heading has given the file. */
  below?(row: Row, file: string): Row;
}

export interface Followed {
  readonly row: Row;
  /** How many of the lines, from the first on, belong to the row. */
  readonly taken: number;
}

export type JsonObject = Readonly<Record<string, unknown>>;

export interface JsonParser {
  readonly kind: 'json';
  /** @internal It is offered only the top-level objects that have all the members of one of these sets. */
  readonly needs?: readonly (readonly string[])[];
  /** @internal Members that all the items of its lists have. */
  readonly itemsNeed?: readonly string[];
  /** Arrays that can be huge, as dotted paths from the top. Their items come as records of their own. */
  readonly lists?: readonly string[];
  create(output: ParserOutput): JsonRecordReader;
}

/** @internal What tells, with no reader, whether a record may be of a JSON format. */
export type JsonMarks = Pick<JsonParser, 'lists' | 'needs' | 'itemsNeed'>;

export interface JsonRecordReader {
  /**
   * Reads one object, and returns false if it is not of this format. `path` is `''` for a top-level object or an item
   * of a top-level array, else one of `lists`. `parent` has the members that came before that list. The object around
   * a list comes after its items, with the list empty.
   */
  record(value: JsonObject, path: string, parent: JsonObject): boolean;
  /** The input has ended, perhaps in the middle of a document. */
  end?(): void;
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  readonly parent: XmlElement | undefined;
}

export interface XmlParser {
  readonly kind: 'xml';
  /** The names that the document's root element may have. */
  readonly roots: readonly string[];
  /** Called as each element closes. */
  element(element: XmlElement, output: ParserOutput): void;
}
