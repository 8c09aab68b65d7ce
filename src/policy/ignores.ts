import type {Context} from '../config/context.js';
import type {IgnoreFile} from '../config/types.js';
import {toFailure} from '../model/errors.js';
import {remember} from '../model/remember.js';
import type {Paths} from '../workspace/paths.js';
import {readText} from '../workspace/read-text.js';
import {compileGlobs, type GlobList, nameFrom} from './globs.js';
import type {Stage} from './stage.js';

export async function ignoresStage(context: Context): Promise<Stage> {
  const isIgnored = remember(await compileIgnores(context));
  return {apply: finding => (finding.issue.file !== undefined && isIgnored(finding.issue.file) ? undefined : finding)};
}

/** Ignore files come first and globs after them, in order. The last that speaks of a file decides. */
export async function compileIgnores({
  settings,
  workspace: {paths},
}: Omit<Context, 'notice'>): Promise<(file: string) => boolean> {
  const lists = [
    ...(await Promise.all(settings.ignoreFiles.map(file => readIgnoreFile(file, paths)))),
    ...settings.entries.flatMap(({base, ignores = [], rules}) =>
      rules ? [] : [compileGlobs(ignores, base, paths, {folders: true})],
    ),
  ];
  return file => lists.reduce((ignored, list) => list(file) ?? ignored, false);
}

async function readIgnoreFile({file, base}: IgnoreFile, paths: Paths): Promise<GlobList> {
  const {default: ignore} = await import('ignore');
  let text;
  try {
    text = readText(file);
  } catch (error) {
    throw toFailure(error, 'usage', `cannot read the ignore file ${file}`);
  }
  // git matches nothing with a leading `./`, but JSHint does, and its users write it.
  const patterns = text.replaceAll(/^(!?)\.\//gm, '$1/');
  const rules = ignore({ignorecase: false, allowRelativePaths: true}).add(patterns);
  const nameOf = nameFrom(base, paths, {orRoot: true});
  return issueFile => {
    const name = nameOf(issueFile);
    if (name === undefined) return undefined;
    const {ignored, unignored} = rules.test(name);
    return ignored || unignored ? ignored : undefined;
  };
}
