import type {Format} from '../../model/format.js';
import type {Row} from '../../model/parser.js';
import {withFields} from '../../shapes/fields.js';
import {FileNames} from './file-names.js';
import type {Reading} from '../reading.js';

/** Past this many, the notes of one finding are shown as issues.  */
const MAX_NOTES = 1000;

interface Waiting {
  readonly row: Row;
  readonly format: Format;
  readonly notes: Row[];
}

/** Hands on complete rows. In a format that has notes, a row waits for them, since they are part of its finding. */
export class RowWriter {
  readonly #reading: Reading;
  readonly #names: FileNames;
  #waiting: Waiting | undefined;
  /** The places that lead up to the next row. */
  readonly #before: {row: Row; format: Format}[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#names = new FileNames(reading.places);
  }

  write(given: Row, format: Format, lines: number): void {
    this.#reading.log.took(lines);
    const row = this.#names.trim(given, format);
    if (row.note === 'before') {
      if (this.#before.length < MAX_NOTES) this.#before.push({row, format});
      return;
    }
    const waiting = this.#waiting;
    if (waiting && isNoteOf(waiting, row, format)) {
      waiting.notes.push(row);
      return;
    }
    if (waiting) this.#writeWaiting();
    if (format.hasNotes && !row.note) this.#waiting = {row, format, notes: this.#before.splice(0).map(one => one.row)};
    else if (row.analysis) this.#reading.outputOf(format).analysis({file: String(row.file), ...row.analysis});
    else this.#reading.outputOf(format).issue(row);
  }

  /** Writes the row that is waiting, and any note that has led up to no finding. */
  flush(): void {
    this.#writeWaiting();
    for (const {row, format} of this.#before.splice(0)) this.#reading.outputOf(format).issue(row);
  }

  #writeWaiting(): void {
    if (!this.#waiting) return;
    const {row, format, notes} = this.#waiting;
    this.#waiting = undefined;
    this.#reading.outputOf(format).issue(notes.length === 0 ? row : withNotes(row, notes));
  }
}

function isNoteOf(finding: Waiting, row: Row, format: Format): boolean {
  if (!row.note || finding.format.name !== format.name || finding.notes.length >= MAX_NOTES) return false;
  return row.note === 'place' || (row.file === finding.row.file && row.line === finding.row.line);
}

function withNotes(row: Row, notes: readonly Row[]): Row {
  const advice = notes.filter(({note}) => note === 'advice').map(({message}) => message);
  return withFields(row, {
    related: notes.filter(({note}) => note !== 'advice'),
    help: [row.help, ...advice].filter(Boolean).join('\n'),
    notes: notes.map(({message}) => String(message)),
  });
}
