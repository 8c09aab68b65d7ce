// Earlier releases recorded some issues under a path that started in the wrong folder, or had a label before it. A
// stored baseline must still hide them. The next update moves each such entry to the right file.
import type {Faults} from './faults.js';
import {groupBy} from './group.js';
import type {Known, KnownFile} from './known-file.js';
import {Matcher} from './matcher.js';
import type {Seen} from './seen.js';

/** An issue, and the same issue as it reads at its uncorrected path. */
export interface Readings {
  readonly right: Seen;
  readonly wrong: Seen;
  /** The wrong path names a file too, and that could hold such an issue at that very place. */
  readonly mayBeTwin: boolean;
}

/** Sets `match` on the issues that are known under their uncorrected path. */
export function matchMisplaced(issues: readonly Readings[], faults: Faults): void {
  // An entry that may be that of the other file's own issue must hide nothing here.
  const certain = issues.filter(({mayBeTwin}) => !mayBeTwin);
  for (const [file, ofFile] of groupBy(certain, ({wrong}) => wrong.file)) {
    // Without a line to go by, the matcher would count any entry of the file.
    for (const [hasLine, alike] of groupBy(ofFile, ({wrong}) => wrong.entry.hash !== undefined)) {
      const entries = file.known.filter(known => (hasLine ? known.entry.hash !== undefined : isSourceless(known)));
      new Matcher(entries, faults).match(alike.map(({wrong}) => wrong));
    }
  }
  for (const {right, wrong} of certain) right.match = wrong.match;
}

/** The entry of a record of which only the rule was read, as it was for SARIF 1.0. */
export function findBlank(fileless: KnownFile | undefined, {entry: {rule}}: Seen): Known | undefined {
  if (rule === undefined) return undefined;
  return fileless?.known.find(({entry, left}) => left > 0 && entry.message === '' && entry.rule === rule);
}

function isSourceless({entry}: Known): boolean {
  return entry.hash === undefined && entry.near === undefined;
}
