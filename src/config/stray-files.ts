import fs from 'node:fs';
import path from 'node:path';
import {OPTION_TYPES} from '../model/options.js';
import {CONFIG_NAMES, PYPROJECT} from './discover.js';

const EXTENSION = String.raw`(?:\.(?<extension>[cm]?[jt]s|json[c5]?|ya?ml|toml|ini))?`;
const LIKE_CONFIG = new RegExp(String.raw`^\.?lint[-_]?pipe(?<kind>[-_.]?(?:rc|config|conf))?${EXTENSION}$`, 'i');
const LIKE_IGNORE = /^\.?lint[-_]?pipe[-_.]?ignore$/i;
const KEYS = [...Object.keys(OPTION_TYPES), 'rules', 'ignores', 'extends', 'overrides'].join('|');
/** The first key of an object, or of the first in a list, is one of a config. */
const STARTS_AS_CONFIG = new RegExp(
  String.raw`^(?:export default|module\.exports =)?[\s[{]*["']?(?:${KEYS})["']?\s*[:=]`,
);

/** A word on each file that is named almost like one of ours, unless the config in use speaks of it. */
export function strayNotices(files: readonly string[], config: string | undefined): string[] {
  const inUse = config === undefined ? '' : (textOf(config) ?? '');
  return files.flatMap(file => {
    if (path.basename(file) === PYPROJECT) {
      const way =
        config === undefined ? 'lintpipe.config.json, which lintpipe --init writes' : path.relative('.', config);
      return `[tool.lintpipe] in ${path.relative('.', file)} is not read. Move its settings to ${way}.`;
    }
    const advice = inUse.includes(path.basename(file)) ? undefined : adviceOn(file);
    if (advice === undefined) return [];
    return `${path.relative('.', file)} is not read, as lintpipe does not look for that name. ${advice}`;
  });
}

function adviceOn(file: string): string | undefined {
  const name = path.basename(file);
  const text = textOf(file);
  if (text === undefined) return undefined;
  if (LIKE_IGNORE.test(name)) return 'Did you mean ".lintpipeignore"?';
  const match = LIKE_CONFIG.exec(name);
  if (!match) return undefined;
  const {kind, extension = ''} = match.groups as Partial<Record<string, string>>;
  // A lintpipe.json may well be a report, and a lintpipe.js a build script.
  if (kind === undefined && !STARTS_AS_CONFIG.test(text.replaceAll(/^\s*(?:\/\/|#).*\n/gm, '').trim()))
    return undefined;
  const isData = /^(?:ya?ml|toml|ini)$/i.test(extension);
  return `Did you mean "${nearestName(name, extension.toLowerCase())}"?${isData ? ' It takes JSON.' : ''}`;
}

function nearestName(name: string, extension: string): string {
  const asModule = `lintpipe.config.${extension.replace(/^[cm]ts$/, 'ts')}`;
  if (!extension.startsWith('json') && CONFIG_NAMES.includes(asModule)) return asModule;
  return name.startsWith('.') || /rc/i.test(name) ? '.lintpiperc' : 'lintpipe.config.json';
}

function textOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size < 1_000_000 ? fs.readFileSync(file, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}
