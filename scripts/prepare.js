// Builds the package when npm installs it from git, or packs it.
import {execSync} from 'node:child_process';
import {existsSync} from 'node:fs';

const run = command => execSync(command, {stdio: 'inherit'});

// For a global install from git, as pre-commit does it, npm installs none of the tools that the build needs.
const isGlobal = process.env.npm_config_global === 'true';
if (isGlobal && !existsSync('node_modules/esbuild')) {
  run('npm ci --global=false --prefix . --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
}
// Nothing can import a global install, so it needs no types.
run(`node scripts/build.js${isGlobal ? ' --quick' : ''}`);
