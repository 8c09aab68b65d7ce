// lintpipe lays out the baseline itself, so what a formatter or a spell checker says of that file does not count.
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {RunInfo} from '../model/run-info.js';
import {setupPlace} from '../tools/lookup/setup-place.js';
import {realPath} from '../workspace/paths.js';
import type {Stage} from './stage.js';

export function baselineFileStage(baseline: string, {workspace: {paths}}: Context): Stage {
  const name = path.basename(baseline);
  const isBaseline = (file = '') =>
    file.endsWith(name) && realPath(paths.absolute(file)) === realPath(path.resolve(baseline));
  return {apply: finding => (isBaseline(finding.issue.file) ? undefined : finding)};
}

/** How to keep the project's formatter, when it runs on its own, from failing on the baseline or rewriting it. */
export function formatterAdvice(
  baseline: string,
  runs: readonly RunInfo[],
  {tools, settings, workspace}: Context,
): string[] {
  const folder = typeof settings.config === 'string' ? path.dirname(settings.config) : workspace.paths.cwd;
  const name = path.relative(folder, path.resolve(baseline)).replaceAll(path.sep, '/');
  if (name.startsWith('../') || path.isAbsolute(name)) return [];
  const place = setupPlace(folder);
  const started = new Set(runs.flatMap(({evidence}) => evidence.started.map(({tool}) => tool)));
  const ways = tools.all().flatMap(tool => {
    const used = tool.setups?.(place).filter(({isUsed}) => isUsed || started.has(tool)) ?? [];
    return used.flatMap(({passOver}) => passOver?.(name) ?? []);
  });
  return [...new Set(ways)].map(
    way => `the baseline has a layout of its own. To make the formatter pass over it, ${way}`,
  );
}
