import {parse, type ParseError, printParseErrorCode} from 'jsonc-parser';
import {type Baseline, type BaselineEntry, countIssues, damaged, toBaseline} from './file.js';
import {groupBy} from './group.js';

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7,}\r?\n([^]*?)^>{7}.*/gm;
/** What git leaves where it has joined lines of both sides. */
const COMMA_ERRORS = new Set(['CommaExpected']);

/** What either side of a merge conflict knew. An issue that both knew counts once, so it cannot excuse a copy. */
export function joinSides(text: string, file: string): Baseline {
  const [ours, theirs] = [
    readSide(text.replaceAll(CONFLICT, '$1'), file),
    readSide(text.replaceAll(CONFLICT, '$2'), file),
  ];
  return new Map(
    [...new Set([...ours.keys(), ...theirs.keys()])].map(name => {
      const groups = groupBy(ours.get(name) ?? [], keyOf);
      for (const [key, entries] of groupBy(theirs.get(name) ?? [], keyOf)) {
        if (countIssues(entries) > countIssues(groups.get(key) ?? [])) groups.set(key, entries);
      }
      return [name, withoutUnowned([...groups.values()])];
    }),
  );
}

function readSide(text: string, file: string): Baseline {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, {allowTrailingComma: true});
  if (errors.every(({error}) => COMMA_ERRORS.has(printParseErrorCode(error)))) return toBaseline(value, file);
  throw damaged(file, 'a side of its merge conflict is not valid JSON');
}

function keyOf({linter, tool, rule, message, hash}: BaselineEntry): string {
  return JSON.stringify([linter, tool, rule, message, hash]);
}

/** One side may have given an entry to its configured linter, while the other still has it without one. */
function withoutUnowned(groups: readonly BaselineEntry[][]): BaselineEntry[] {
  const entries = groups.flat();
  const owned = new Set(
    entries.flatMap(entry => (entry.linter === undefined ? [] : keyOf({...entry, linter: undefined}))),
  );
  return entries.filter(entry => !owned.has(keyOf(entry)));
}
