import type {Engine} from './engine.js';
import type {Summary} from '../model/summary.js';
import {BASELINE_FILE} from '../policy/stages.js';
import {formatStatus} from '../text/status.js';
import {count} from '../text/words.js';

/** What `--stats` prints: where each line of text and each issue that was read has gone. */
export function statsLines({read, stageCounts, runs}: Engine, {total}: Summary, color: boolean): string[] {
  const lines = (kind: 'issues' | 'chatter' | 'suspects') =>
    runs.reduce((sum, run) => sum + run.evidence.lines[kind], 0);
  const asRead = `${lines('issues')} as issues, ${lines('chatter')} as chatter,`;
  const quieted = stageCounts.reduce((left, {hid}) => left - hid, read) - total;
  const told = stageCounts.filter(({name, hid}) => name !== BASELINE_FILE || hid > 0);
  const stages = quieted > 0 ? [...told, {name: 'quiet', read: total + quieted, hid: quieted}] : told;
  return formatStatus(
    [
      {label: 'lines', parts: ['read', asRead, String(lines('suspects')), 'as suspects'], highlightIndex: 2},
      {label: 'input', parts: ['read', count(read, 'issue')], highlightIndex: 1},
      ...stages.map(stage => ({
        label: stage.name,
        parts: [`read ${stage.read},`, 'hid', String(stage.hid)],
        highlightIndex: 2,
      })),
      {label: 'report', parts: ['shows', count(total, 'issue')], highlightIndex: 1},
    ],
    {header: 'lintpipe stats', color},
  ).split('\n');
}
