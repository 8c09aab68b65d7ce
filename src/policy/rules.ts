import picomatch from 'picomatch';
import type {Context} from '../config/context.js';
import type {Entry, Level} from '../config/types.js';
import {remember} from '../model/remember.js';
import type {Paths} from '../workspace/paths.js';
import {compileGlobs, isNegated} from './globs.js';
import type {Stage} from './stage.js';

export interface RuleSetting {
  /** A rule's id, or a glob of them. */
  readonly id: string;
  readonly level: Level;
  readonly fits: (rule: string) => boolean;
}

export function rulesStage(context: Context): Stage {
  const settingsFor = compileRules(context);
  const levelsWith = (settings: readonly RuleSetting[]) =>
    remember(rule => settings.findLast(({fits}) => fits(rule))?.level ?? null);
  // Most files have the same settings, and share what has been worked out for each rule.
  const shared = new Map<string, ReturnType<typeof levelsWith>>();
  const levelsFor = remember(file => {
    const settings = settingsFor(file === '' ? undefined : file);
    const key = settings.map(({id, level}) => `${id}=${level}`).join('\n');
    const levels = shared.get(key) ?? levelsWith(settings);
    shared.set(key, levels);
    return levels;
  });

  return {
    apply(finding) {
      const {issue} = finding;
      const file = finding.unplaced ? undefined : issue.file;
      const level = issue.rule === undefined ? null : levelsFor(file ?? '')(issue.rule);
      if (level === null) return finding;
      return level === 'off'
        ? undefined
        : {...finding, issue: {...issue, severity: level}, strict: false, overridden: true};
    },
  };
}

/** Gives the rule settings that hold for a file, weakest first. */
export function compileRules({
  settings,
  workspace: {paths},
}: Omit<Context, 'notice'>): (file: string | undefined) => RuleSetting[] {
  const entries = settings.entries.flatMap(entry =>
    entry.rules ? [{covers: compileScope(entry, paths), rules: toSettings(entry.rules)}] : [],
  );
  return file => entries.flatMap(({covers, rules}) => (covers(file) ? rules : []));
}

function compileScope({base, files, ignores = []}: Entry, paths: Paths): (file: string | undefined) => boolean {
  const included = compileGlobs(files ?? [], base, paths, {folders: false});
  const excluded = compileGlobs(ignores, base, paths, {folders: true});
  const byDefault = files === undefined || (files.length > 0 && files.every(isNegated));
  return file => (file === undefined ? files === undefined : (included(file) ?? byDefault) && excluded(file) !== true);
}

/** Within one entry an id beats a glob, as the order of an object's keys is not always the order written. */
function toSettings(rules: Readonly<Record<string, Level>>): RuleSetting[] {
  const settings = Object.entries(rules).map(([id, level]) => ({id, level, fits: ruleMatcher(id)}));
  return [...settings.filter(({id}) => isGlob(id)), ...settings.filter(({id}) => !isGlob(id))];
}

function ruleMatcher(id: string): (rule: string) => boolean {
  if (!isGlob(id)) return rule => rule === id;
  // A rule id is no path: `*` runs across the slash after a plugin's name.
  const flat = (text: string) => text.replaceAll('/', '\u2215');
  const fits = picomatch(flat(id), {dot: true, windows: false});
  return rule => fits(flat(rule));
}

function isGlob(id: string): boolean {
  return /[*?[{]/.test(id);
}
