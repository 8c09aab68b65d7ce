import fs from 'node:fs';
import path from 'node:path';
import {formatBaseline} from '../baseline/file.js';
import {findConfig} from '../config/discover.js';
import {FILES_WORD} from '../config/linters.js';
import {findIgnoredProject, listFiles} from '../changes/list-files.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import {compileGlobs} from '../policy/globs.js';
import {Child} from '../process/child.js';
import {count} from '../text/words.js';
import {textIn} from '../tools/builds/projects.js';
import {Registry} from '../tools/lookup/registry.js';
import {realPath} from '../workspace/paths.js';
import {createWorkspace} from '../workspace/workspace.js';
import {chosenLines, leftOutLines, nextLines} from './account.js';
import {chooseLinters} from './choose.js';
import {type NamedEntry, toEntries, toJson} from './config.js';
import type {Linter} from './linter.js';
import {Project} from './project.js';

/** JSON, because a project's linters would hold a module to their rules, and its type checker might not know it. */
const CONFIG = 'lintpipe.config.json';
const BASELINE = 'lint-baseline.json';

/** Writes a config and an empty baseline for the project in this folder. Returns what to tell the user. */
export async function init(root: string): Promise<string> {
  const project = new Project(root);
  const existing = findConfig(root);
  if (existing !== undefined && path.dirname(existing) === root) {
    const way = 'To start anew, move it away. If it has no "linters", lintpipe --run prints some to add.';
    throw new LintpipeError(
      'usage',
      `${project.nameOf(existing)} has a config already, and --init overwrites nothing. ${way}`,
    );
  }

  const {linters, leftOut} = chooseLinters(project, new Registry());
  if (linters.length === 0) {
    const problem = '--init found no linter that this project runs or has set up, so it wrote nothing.';
    const way = 'Install one, and run this again. Or try one with no config: lintpipe -- <linter>';
    throw new LintpipeError(
      'usage',
      [`${problem} ${way}`, ...leftOutLines(leftOut)].filter(Boolean).join(' ').replaceAll(/ +/g, ' '),
    );
  }

  const entries = toEntries(linters, project);
  const idle = await withoutFiles(linters, root);
  const dedupe = linters.some(({setup}) => setup.repeats) || undefined;
  const contents: Record<string, unknown> = {[CONFIG]: {baseline: BASELINE, dedupe, linters: byName(entries)}};
  if (!fs.existsSync(path.join(root, BASELINE))) contents[BASELINE] = JSON.parse(formatBaseline(new Map()));
  const indent = /^[ \t]+/m.exec(textIn(path.join(root, 'package.json')) ?? '')?.[0] ?? '  ';
  for (const [name, value] of Object.entries(contents)) create(path.join(root, name), `${toJson(value, indent)}\n`);
  const written = Object.keys(contents);
  const formatter = linters.find(
    ({setup, cwd, start}) => setup.formats === 'json' && cwd === root && start.isInstalled,
  );
  const hasFormatterFailed = formatter !== undefined && !(await format(formatter, written));

  const lines = [
    `Wrote ${written.join(' and an empty ')}, with ${count(entries.length, 'linter')}:`,
    ...chosenLines(entries, idle),
    ...leftOutLines(leftOut),
    ...(existing === undefined
      ? []
      : ['', `In this folder, it replaces ${existing}. To keep that, name it in "extends".`]),
    ...(hasFormatterFailed
      ? ['', `${formatter.name} failed to format ${CONFIG}, so its layout may not be the project's.`]
      : []),
    ...nextLines(entries, project),
  ];
  return `${lines.join('\n')}\n`;
}

/** The entries that `--init` would write, as JSON. Undefined if it finds no linter. */
export function proposedLinters(root: string): Record<string, unknown> | undefined {
  const project = new Project(root);
  const {linters} = chooseLinters(project, new Registry());
  return linters.length > 0 ? byName(toEntries(linters, project)) : undefined;
}

/** The linters that no run would start, as when git ignores the folder that a script gives one. */
async function withoutFiles(linters: readonly Linter[], root: string): Promise<Linter[]> {
  const {paths} = createWorkspace({cwd: root});
  const files = await listFiles(realPath(root), findIgnoredProject(root, paths.root));
  return linters.filter(({files: globs, cwd}) => {
    const fits = compileGlobs(globs, realPath(cwd), paths, {folders: false});
    return globs.length > 0 && !files.some(file => fits(file));
  });
}

function byName(entries: readonly NamedEntry[]): Record<string, unknown> {
  return Object.fromEntries(entries.map(({name, entry}) => [name, entry]));
}

function create(file: string, text: string): void {
  try {
    fs.writeFileSync(file, text, {flag: 'wx'});
  } catch (error) {
    throw toFailure(error, 'output', `cannot write ${file}`);
  }
}

/** Only the formatter itself knows all of its settings. Returns whether it has succeeded. */
async function format({start, fix = [], cwd, origin}: Linter, files: readonly string[]): Promise<boolean> {
  const command = [...start.words, ...fix.flatMap(word => (word === FILES_WORD ? files : word))];
  try {
    const child = await Child.start(command, {stdin: 'ignore', cwd, env: origin?.env});
    for (const stream of child.streams) stream.resume();
    const exit = await child.ended;
    return !(exit instanceof LintpipeError) && exit.code === 0;
  } catch {
    return false;
  }
}
