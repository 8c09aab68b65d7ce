/** What JSHint learned about one file besides its problems, in JSHint's own shape. */
export interface FileAnalysis {
  readonly file: string;
  readonly functions?: readonly Readonly<Record<string, unknown>>[];
  readonly globals?: readonly string[];
  readonly implieds?: readonly {readonly name: string; readonly line: readonly number[]}[];
  readonly unused?: readonly {readonly name: string; readonly line: number; readonly character?: number}[];
  readonly [other: string]: unknown;
}

/** Collects analysis data. Text gives a file's data line by line, so the parts that follow each other are joined. */
export class AnalysisList {
  readonly files: FileAnalysis[] = [];

  add(data: FileAnalysis): void {
    const last = this.files.at(-1);
    const joined: Record<string, unknown> = last?.file === data.file ? last : {};
    for (const [key, value] of Object.entries(data)) {
      const earlier = joined[key];
      if (!Array.isArray(value)) joined[key] = value;
      else if (Array.isArray(earlier) && (key === 'implieds' || key === 'unused'))
        for (const item of value) earlier.push(item);
      else joined[key] = [...(value as unknown[])];
    }
    if (joined !== last) this.files.push(joined as FileAnalysis);
  }
}
