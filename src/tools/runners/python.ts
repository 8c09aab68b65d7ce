// What uv and Poetry say before they start a program. `launchers.ts` finds that program among their words.
import type {Tool} from '../../model/tool.js';

const uv: Tool = {
  name: 'uv',
  commands: [],
  runner: true,
  lines: () => ({
    banner: [
      /Using (?:CPython|PyPy|Python) \d+\.\d+/,
      /(?:Creating|Removed) virtual environment at: /,
      /(?:Resolved|Prepared|Installed|Uninstalled|Audited|Checked) \d+ packages? in [\d.]+m?s$/,
      /(?:Building|Built) \S+(?: @ \S+|==\S+)$|Download(?:ing|ed) [\w.-]+(?: \([\d.]+[KMG]iB\))?$/,
      /[+~-] [\w.-]+==\d\S*(?: \(from \S+\))?$/,
    ],
    aside: [
      /warning: (?:`VIRTUAL_ENV=.*` does not match the project environment|Failed to hardlink files; falling back)/,
      /warning: (?:No `requires-python` value found|The `tool\.uv\.[\w-]+` field .* is deprecated)/,
      /If (?:the cache and target directories are on different|this is intentional, set `export UV_LINK_MODE)/,
    ],
    crash: [/error: Failed to spawn: /, /× No solution found when resolving /],
  }),
};

const poetry: Tool = {
  name: 'poetry',
  commands: [],
  runner: true,
  lines: () => ({
    banner: [
      /(?:Creating|Recreating) virtualenv \S+ in \S/,
      /Installing (?:dependencies from lock file$|the current project: )|No dependencies to install or update$/,
      /Package operations: \d+ installs?, |[-•] (?:Installing|Updating|Downgrading|Removing) [\w.-]+ \(\d[^()]*\)$/,
    ],
    aside: [/Skipping virtualenv creation, as specified in config file\.$/],
    crash: [/Command not found: \S+$/],
  }),
};

export const PYTHON_LAUNCHERS = [uv, poetry];
