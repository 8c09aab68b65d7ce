import type {Tool} from '../model/tool.js';
import {CARGO_COUNTS, RUST_FORMATS} from './rustc.js';
import {cargoWorkLeft} from './builds/cargo.js';
import {cargoPathsStart} from './builds/cargo/paths.js';
import {RUST_PROJECT} from './data/source-files.js';

// Only its own lints carry its name. The rest of a run is rustc's, as under `cargo check`.
export default {
  name: 'clippy',
  commands: ['cargo clippy', 'cargo-clippy', 'clippy-driver'],
  recorded: '1.95.0',
  formats: RUST_FORMATS,
  lines: () => CARGO_COUNTS,
  findingsExit: [1, 101],
  columns: 'code-points',
  lineEnds: 'lf',
  ruleLink: rule =>
    rule.startsWith('clippy::')
      ? `https://rust-lang.github.io/rust-clippy/stable/index.html#${rule.slice('clippy::'.length)}`
      : undefined,
  workLeft: cargoWorkLeft,
  pathsStart: cargoPathsStart,
  checksLess: /^(?:-[Ap]|--(?:allow|cap-lints|package|lib|bins?|tests?|examples?|no-default-features)(?:=|$))/,
  setups: ({has, args}) => [
    {
      name: 'clippy',
      check: `cargo clippy --message-format json --keep-going${args ? '' : ' --workspace --all-targets'}`,
      files: RUST_PROJECT,
      diffScope: 'project',
      repeats: true,
      isUsed: has('Cargo.toml'),
      hooks: ['clippy', 'cargo-clippy'],
      drops: ['--allow-dirty', '--allow-staged'],
    },
  ],
} satisfies Tool;
