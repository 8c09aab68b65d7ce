import type {Context} from '../config/context.js';
import type {Classifier} from '../guard/record/classify.js';
import type {Format} from '../model/format.js';
import type {ParserOutput} from '../model/parser.js';
import type {RunSource} from '../model/run-info.js';
import type {EvidenceLog} from '../guard/record/evidence-log.js';
import type {Detector} from './detect/detector.js';
import type {FormatSet} from './detect/format-set.js';
import type {Places} from './tasks/places.js';

/** What all the readers of one input share. */
export interface Reading extends Context {
  readonly source: RunSource;
  /** It is the stderr of a command that lintpipe has started. */
  readonly isStderr: boolean;
  readonly formats: FormatSet;
  readonly detector: Detector;
  readonly places: Places;
  readonly classifier: Classifier;
  /** Where a format's issues go. */
  readonly outputOf: (format: Format) => ParserOutput;
  /** Takes all that is no issue. */
  readonly log: EvidenceLog;
}

/** A JSON or XML document that is being read. */
export interface Document {
  /** Returns the index after the document's end, or -1 if it goes on. */
  write(text: string): number;
  /** The input has ended inside the document. */
  cutShort(): Error;
}
