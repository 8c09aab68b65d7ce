import type {Workspace} from '../workspace/workspace.js';
import type {Faults} from './faults.js';
import type {BaselineEntry} from './file.js';
import {decodeNear, tokenAt} from './hashes.js';
import {placeOfLine} from './likeness.js';
import type {Seen} from './seen.js';

/** What the next baseline has for an issue. It changes as little as it can, so that moved code leaves no diff. */
export function renew(seen: Seen, old: BaselineEntry | undefined, faults: Faults, workspace: Workspace): BaselineEntry {
  const now = seen.entry;
  if (!old)
    return {...now, token: tokenOf(seen, workspace), warning: (seen.isWarning && now.rule !== undefined) || undefined};
  // What a poorer format leaves out stays, so that updating from it changes no line.
  const {wordingOf} = faults;
  const isReworded = old.message !== now.message && wordingOf(old.message).exact !== wordingOf(now.message).exact;
  const isSameLine = now.hash === undefined || now.hash === old.hash;
  const keepsPlace = now.near === undefined || (isSameLine && isStillOfUse(old.near, seen));
  return {
    linter: now.linter ?? old.linter,
    tool: now.tool ?? old.tool,
    rule: now.rule ?? old.rule,
    message: isReworded ? now.message : old.message,
    hash: now.hash ?? old.hash,
    near: keepsPlace ? old.near : now.near,
    token: (isSameLine ? old.token : undefined) ?? tokenOf(seen, workspace),
    warning: old.warning,
  };
}

/** The recorded surroundings stay while they mostly fit, or have only moved. */
function isStillOfUse(text: string | undefined, {entry, outline, line}: Seen): boolean {
  if (text === undefined || !outline) return false;
  if (text === entry.near) return true;
  const near = decodeNear(text);
  if (line >= 0 && placeOfLine(near, outline, line).around >= 1) return true;
  return [...near.before, ...near.own, ...near.after].every(word => outline.hasWord(word));
}

export function tokenOf({finding, entry, outline, line}: Seen, workspace: Workspace): string | undefined {
  const {
    issue: {file, column},
    source,
  } = finding;
  if (file === undefined || column === undefined || entry.hash === undefined) return undefined;
  return outline && tokenAt(outline.textOf(line, source ?? workspace.readSource(file) ?? ''), column - 1);
}
