import type {Format} from '../../model/format.js';
import type {Row} from '../../model/parser.js';
import {withFields} from '../../shapes/fields.js';
import type {Reading} from '../reading.js';

const MAX_NOTES = 100;

/** Hands on complete rows. In a format that has notes, a row waits for them, since they are further places of it. */
export class RowWriter {
  readonly #reading: Reading;
  #waiting: {row: Row; format: Format; notes: Row[]} | undefined;
  /** The places that lead up to the next row. */
  #before: Row[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  write(row: Row, format: Format, lines: number): void {
    this.#reading.log.took(lines);
    if (row.note === 'before') {
      if (this.#before.length < MAX_NOTES) this.#before.push(row);
      return;
    }
    const waiting = this.#waiting;
    if (row.note && waiting?.format === format && waiting.notes.length < MAX_NOTES) {
      waiting.notes.push(row);
      return;
    }
    if (waiting) this.flush();
    if (format.hasNotes && !row.note) this.#waiting = {row, format, notes: this.#before.splice(0)};
    else if (row.analysis) this.#reading.outputOf(format).analysis({file: String(row.file), ...row.analysis});
    else this.#reading.outputOf(format).issue(row);
  }

  flush(): void {
    if (!this.#waiting) return;
    const {row, format, notes} = this.#waiting;
    const output = this.#reading.outputOf(format);
    this.#waiting = undefined;
    output.issue(notes.length === 0 ? row : withFields(row, {related: notes}));
    for (const note of notes) if (note.note === 'issue') output.issue(note);
  }
}
