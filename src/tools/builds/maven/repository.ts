import {homedir} from 'node:os';
import path from 'node:path';
import type {ToolRun} from '../../../model/plan.js';
import {textIn} from '../projects.js';

/** The folder in which Maven keeps what it has downloaded, such as a project's parent POM. */
export function localRepository({args = [], cwd}: ToolRun): string {
  const home = path.join(homedir(), '.m2');
  const options = [
    ...args,
    textIn(path.join(cwd, '.mvn/maven.config')),
    process.env.MAVEN_ARGS,
    process.env.MAVEN_OPTS,
  ];
  const byOption = /maven\.repo\.local=(\S+)/.exec(options.join(' '))?.[1];
  const settings = (textIn(path.join(home, 'settings.xml')) ?? '').replaceAll(/<!--.*?-->/gs, '');
  const bySettings = /<localRepository>([^<]+)/.exec(settings)?.[1]?.trim().replace('${user.home}', homedir());
  return path.resolve(cwd, byOption ?? bySettings ?? path.join(home, 'repository'));
}
