import {pathsStage} from './paths.js';
import type {PolicyContext} from './context.js';
import type {Stage} from './stage.js';

/** The stage that drops the findings on the baseline itself. */
export const BASELINE_FILE = 'own file';

export interface StageEntry {
  readonly name: string;
  /** Returns nothing when the settings give the stage no work. */
  readonly create: (context: PolicyContext) => Stage | undefined | Promise<Stage | undefined>;
}

/**
 * Every issue passes these in order, before the reporters and the verdict. A stage's code loads only when it is used.
 * The baseline counts issues, so it must see each one once (after dedupe) and all of them (before the diff).
 */
export const STAGES: readonly StageEntry[] = [
  {name: 'paths', create: pathsStage},
  {
    name: BASELINE_FILE,
    async create(context) {
      const file = context.settings.baseline ?? context.settings.unusedBaseline;
      return file === undefined ? undefined : (await import('./baseline-file.js')).baselineFileStage(file, context);
    },
  },
  {
    name: 'ignores',
    async create(context) {
      const {entries, ignoreFiles} = context.settings;
      return ignoreFiles.length > 0 || entries.some(({rules}) => !rules)
        ? (await import('./ignores.js')).ignoresStage(context)
        : undefined;
    },
  },
  {
    name: 'rules',
    create: async context =>
      context.settings.entries.some(({rules}) => rules) ? (await import('./rules.js')).rulesStage(context) : undefined,
  },
  {
    name: 'dedupe',
    create: async context => (context.settings.dedupe ? (await import('./dedupe.js')).dedupeStage(context) : undefined),
  },
  {
    name: 'baseline',
    async create(context) {
      const {baseline} = context.settings;
      return baseline === undefined ? undefined : (await import('./baseline.js')).baselineStage(baseline, context);
    },
  },
  {
    name: 'diff',
    create: async context => context.diff && (await import('./diff.js')).diffStage(context.diff, context),
  },
];
