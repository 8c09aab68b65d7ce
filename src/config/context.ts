import type {Registry} from '../tools/lookup/registry.js';
import type {Workspace} from '../workspace/workspace.js';
import type {Settings} from './settings.js';

/** What every part of a run goes by. */
export interface Context {
  readonly settings: Settings;
  readonly workspace: Workspace;
  readonly tools: Registry;
  readonly notice: (message: string) => void;
}
