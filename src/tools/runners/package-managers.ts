import type {Tool} from '../../model/tool.js';

const npm: Tool = {
  name: 'npm',
  lines: () => ({
    banner: [/> (?!\s*\d+ \||Could not |Failed to |Unable to |java\.\w)\S/],
    aside: [/npm (?:warn|WARN|notice)\b/, /\d+ (?:\w+ severity )?vulnerabilit(?:y|ies)(?: \(.*\))?$/],
    failed: [/npm (?:ERR!|error) (?:code|errno) (?<status>\d+)$/, /npm (?:ERR!|error)(?: |$)/],
  }),
  enters: [
    /> (?<package>(?:@[\w.-]+\/)?[\w.-]+)@\S* \S+(?: (?<folder>(?:\/|[A-Z]:\\).*))?$/,
    /> (?<script>[\w:.@/-]+)$/,
  ],
};

const yarn: Tool = {
  name: 'yarn',
  lines: () => ({
    banner: [
      /(?:\S+ \S+|[\w.]\S*\/[^:$]* \S+)?\$ \S/,
      /yarn (?:run|workspaces?|exec) v\d/,
      /(?:✨\s+)?Done(?: in [\d.]+\s?\w+(?: \d+\w+)?(?: using pnpm v\S+)?)?\.?$/,
      /Process (?:started$|exited \(exit code 0\))/,
    ],
    aside: [
      /warning (?:\S*package\.json: |From Yarn |(?:\S+ > )*\S+@\d\S*: |".*" has (?:unmet|incorrect) peer)/,
      /warning Missing version in workspace at /,
    ],
    failed: [
      /error Command failed\.$/,
      /Exit code: (?<status>[1-9]\d*)$/,
      /error Command (?:failed with (?:exit code (?<status>\d+))?|".+" not found)/,
      /Process exited \(exit code (?<status>[1-9]\d*)/,
      /info Visit https:\/\/yarnpkg\.com/,
    ],
    crash: [/error Command failed with signal /],
  }),
};

const pnpm: Tool = {
  name: 'pnpm',
  lines: () => ({
    banner: [/Scope: (?:all )?\d+(?: of \d+)? workspace projects/],
    // It sets the word in thin spaces, which tell it from another tool's label.
    aside: [/WARN\u2009/],
    failed: [
      /\[?ELIFECYCLE\b(?:.* exit code (?<status>\d+))?/,
      /\[?ERR_PNPM_RECURSIVE_/,
      // With --no-bail, it lists the failures again at the end.
      /Summary: \d+ fails?, \d+ pass(?:es)?$/,
      /(?:ERROR\u2009|\[ERROR\]) (?:\S+@\S* \S+: `.*`$|Command failed with exit code (?<status>\d+): )/,
      /(?:Failed|Exit status (?<status>\d+))$/,
    ],
  }),
};

const bun: Tool = {
  name: 'bun',
  lines: () => ({failed: [/error: script ".+" exited with code (?<status>\d+)/]}),
};

export const PACKAGE_MANAGERS = [npm, yarn, pnpm, bun];
