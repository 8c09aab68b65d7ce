// Globs that several tools' setups share.

export const SCRIPT_TYPES = 'js,jsx,mjs,cjs,ts,tsx,mts,cts';
export const PYTHON_FILES = ['**/*.{py,pyi}'];
/** A checker of whole projects also runs when its settings or the dependencies change. */
export const PYTHON_PROJECT = ['**/*.{py,pyi,toml,ini,cfg}'];
export const GO_PROJECT = ['**/*.go', '**/go.{mod,sum}'];
export const RUST_PROJECT = ['**/*.{rs,toml}', 'Cargo.lock'];
