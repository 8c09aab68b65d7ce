import type {Meaning} from './classify.js';
import {EvidenceLog, type UnreadLine} from './evidence-log.js';
import {detach} from '../../model/strings.js';

const MAX_LINES = 10_000;
const MAX_LENGTH = 2000;

/** Also keeps what runners say of their scripts and tasks, which shows whether all of those have run. */
export class RunLog extends EvidenceLog {
  /** In order, without colour or label. */
  readonly runnerLines: string[] = [];
  /** One of them quotes a script, or tells of a failure. */
  namesScript = false;

  override line(line: UnreadLine): Meaning {
    const meaning = super.line(line);
    if ((meaning === 'banner' || meaning === 'failed') && this.runnerLines.length < MAX_LINES) {
      const text = detach(line.text.trim().slice(0, MAX_LENGTH));
      this.runnerLines.push(text);
      this.namesScript ||= meaning === 'failed' || text.startsWith('> ') || text.includes('$ ');
    }
    return meaning;
  }
}
