import {existsSync, readFileSync, realpathSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {causeOf, LintpipeError} from '../model/errors.js';
import {ancestors} from '../workspace/find-up.js';

/** Names the install that has been handed to, in case that is a wrapper which starts this one again. */
const HANDED_TO = 'LINTPIPE_HANDED_TO';

/**
 * The package.json of the project's own lintpipe, if that is to run instead.
 * The flags are not parsed, as it may know more of them.
 */
export function findLocalInstall(argv: readonly string[]): string | undefined {
  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const choice = flags.findLast(flag => /^--(?:no-local|local(?:=true|=false)?)$/.test(flag));
  if (choice === '--no-local' || choice === '--local=false') return undefined;
  const found = [...ancestors(process.cwd())]
    .map(folder => path.join(folder, 'node_modules/lintpipe/package.json'))
    .find(existsSync);
  if (found === undefined) return undefined;
  const manifest = realpathSync(found);
  return manifest === process.env[HANDED_TO] ||
    manifest === realpathSync(createRequire(import.meta.url).resolve('#package'))
    ? undefined
    : manifest;
}

/** Runs that install in this process, so that stdin, the terminal, signals and the exit code are its own. */
export async function handOver(manifest: string): Promise<void> {
  const folder = path.dirname(manifest);
  try {
    const {bin} = JSON.parse(readFileSync(manifest, 'utf8')) as {bin?: string | {lintpipe?: string}};
    const script = typeof bin === 'string' ? bin : bin?.lintpipe;
    if (script === undefined) throw new Error('its package.json names no command');
    process.env[HANDED_TO] = manifest;
    process.argv[1] = path.join(folder, script);
    const {default: nativeImport} = await import('../workspace/native-import.cjs');
    await nativeImport(pathToFileURL(process.argv[1]).href);
  } catch (error) {
    throw new LintpipeError(
      'usage',
      `cannot run the project's lintpipe in ${folder}: ${causeOf(error)}. Install it again, or pass --no-local.`,
      {cause: error},
    );
  }
}
