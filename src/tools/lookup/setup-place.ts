// What a folder's files show, for the tools' `setups`.
import path from 'node:path';
import onDemand from '../../model/on-demand.cjs';
import type {SetupPlace} from '../../model/setup.js';
import {object} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {filesIn, textIn} from '../builds/projects.js';

export function setupPlace(cwd: string): SetupPlace {
  const dependencies = [...ancestors(cwd)].flatMap(declaredIn);
  return {
    cwd,
    args: undefined,
    members: [],
    has: (...signs) => signs.some(sign => hasSign(cwd, sign)),
    dependsOn: name =>
      dependencies.some(declared => (typeof name === 'string' ? declared === name : name.test(declared))),
  };
}

export function hasSign(folder: string, sign: string): boolean {
  const [glob = '', text] = sign.split('#');
  const fits = onDemand.picomatch().makeRe(path.posix.basename(glob), {dot: true});
  const files = filesIn(path.join(folder, path.posix.dirname(glob)), fits);
  return files.some(file => text === undefined || textIn(file)?.includes(text));
}

function declaredIn(folder: string): string[] {
  const manifest = object(onDemand.jsonc().parse(textIn(path.join(folder, 'package.json')) ?? ''));
  return Object.keys({...object(manifest.dependencies), ...object(manifest.devDependencies)});
}
