import path from 'node:path';
import type {Setup, SetupPlace} from '../../model/setup.js';
import {flagValue} from '../../shapes/flags.js';
import {SCRIPT_TYPES} from '../data/source-files.js';
import {configOf, hasOnlyReferences, isBuild, listsFiles, ONLY_INFORMS, projectsOf, referencesOf} from './projects.js';

/** For tsc, and for the programs that take its flags. `isWanted` tells whether the project has chosen this one. */
export function typeCheckSetup(program: string, place: SetupPlace, isWanted: boolean): Setup {
  const {cwd, args} = place;
  const config = isBuild(args) ? undefined : configOf(place);
  const common = {
    name: 'types',
    files: [`**/*.{${SCRIPT_TYPES},json${program === 'tsc' ? '' : ',vue'}}`],
    diffScope: 'project',
    isUsed: isWanted && place.has('tsconfig.json') && !isOnlyBase(place),
    otherJobs: [...ONLY_INFORMS, '--clean', '--dry'],
    drops: ['--pretty', '--watch', '-w', '--emitDeclarationOnly', '--stopBuildOnErrors', '--verbose', '--noCheck'],
  } as const;
  const build = (words: readonly string[]): Setup => ({
    ...common,
    check: `${program} -b`,
    switches: ['--build', '--verbose'],
    drops: [...common.drops, '--build'],
    args: words,
    covers: projectsOf({args: ['-b', ...words], cwd}),
  });

  if (args && isBuild(args)) return build(args);
  if (config !== undefined && args && hasOnlyReferences(config)) {
    const named = flagValue(args, '-p', '--project');
    const isNearest = named === undefined && path.dirname(config) === cwd;
    return {
      ...build(isNearest ? [] : [named ?? path.relative(cwd, config).replaceAll(path.sep, '/')]),
      note: `The project runs ${program} without -b, which checks nothing, as ${path.basename(config)} has only references.`,
    };
  }
  // Without -b, the projects that it refers to would have to be built first.
  if (config !== undefined && !args && referencesOf(config).length > 0) return build([]);
  return {...common, check: `${program} --noEmit`, covers: projectsOf(place)};
}

/** A monorepo's tsconfig.json that only holds options for its packages to extend. */
function isOnlyBase({cwd, members}: SetupPlace): boolean {
  const config = path.join(cwd, 'tsconfig.json');
  const hasOwnConfig = (folder: string) => configOf({args: [], cwd: folder}) !== config;
  return members.some(hasOwnConfig) && !listsFiles(config) && referencesOf(config).length === 0;
}
