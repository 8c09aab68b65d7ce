/** Cuts one stream into lines, with their ends. They stay bytes, as only the reader knows their encoding. */
export class Lines {
  /** The line that has no end yet. A JSON report may be one line of any length. */
  #rest: Buffer[] = [];

  push(chunk: Buffer): Buffer[] {
    // The caller may use the chunk again.
    const bytes = Buffer.from(chunk);
    const lines = [];
    let start = 0;
    for (let end = bytes.indexOf('\n'); end !== -1; end = bytes.indexOf('\n', start)) {
      const last = bytes.subarray(start, end + 1);
      lines.push(this.#rest.length === 0 ? last : Buffer.concat([...this.#rest.splice(0), last]));
      start = end + 1;
    }
    if (start < bytes.length) this.#rest.push(bytes.subarray(start));
    return lines;
  }

  /** Whether the line that has no end may be the last of a JSON or XML report. */
  get endsLikeDocument(): boolean {
    return /[\]}>]\s*$/.test(this.#rest.at(-1)?.subarray(-16).toString() ?? '');
  }

  takeRest(): Buffer | undefined {
    return this.#rest.length === 0 ? undefined : Buffer.concat([...this.#rest.splice(0), Buffer.from('\n')]);
  }
}
