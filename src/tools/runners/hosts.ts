import type {Tool} from '../../model/tool.js';
import {managerPlan} from './packages/manager.js';

const node: Tool = {
  name: 'node',
  lines: () => ({
    aside: [
      /\(node:\d+\) (?:\[\w+\] )?\w*Warning\b/,
      /\(Use `node --trace-/,
      /Reparsing as ES module because /,
      /To eliminate this warning, add /,
      /Debugger (?:listening on|attached)/,
    ],
    crash: [/Node\.js v\d+\.\d+\.\d+$/, /.*JavaScript heap out of memory/],
  }),
  plan: ({args, cwd}) =>
    args.includes('--run') ? managerPlan({name: 'node', isLikeNpm: true, skipsHooks: true}, args, cwd) : undefined,
};

const compose: Tool = {name: 'docker compose', lines: () => ({banner: [/Attaching to \S/]})};

const actions: Tool = {
  name: 'GitHub Actions',
  lines: () => ({
    banner: [/(?:::|##\[)(?:group|endgroup|debug)(?:::|\])/],
    failed: [/Process completed with exit code (?<status>[1-9]\d*)/],
  }),
};

const xargs: Tool = {name: 'xargs', findingsExit: [123]};

export const HOSTS = [xargs, node, compose, actions];
