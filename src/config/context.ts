import type {Workspace} from '../workspace/workspace.js';
import type {Settings} from './settings.js';

/** What every part of a run goes by. */
export interface Context {
  readonly settings: Settings;
  readonly workspace: Workspace;
  readonly notice: (message: string) => void;
}
