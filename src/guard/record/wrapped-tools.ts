import type {Program} from '../../chains/flow.js';
import type {StartedTool} from '../../model/evidence.js';
import {toolOfProgram} from '../../tools/lookup/commands.js';
import type {Registry} from '../../tools/lookup/registry.js';

/**
 * The linters that unknown programs name among their words, as `go tool` and `docker run` do. The words after the name
 * are taken for the linter's flags, which may lift a cap or set a limit.
 */
export function wrappedTools(programs: readonly Program[], tools: Registry): StartedTool[] {
  return programs.flatMap(({tool, words, cwd}) => {
    if (tool) return [];
    // A name with no word after it has no flags, and may as well be a package that is being installed.
    for (let at = 1; at < words.length - 1; at++) {
      const named = toolOfProgram(words.slice(at, at + 2), tools);
      const readsFlags = named?.caps ?? named?.warningLimit ?? named?.stopsEarly;
      if (!named || !readsFlags || programs.some(program => program.tool === named)) continue;
      return {tool: named, args: words.slice(at + 1), cwd};
    }
    return [];
  });
}
