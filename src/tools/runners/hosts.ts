import type {Tool} from '../../model/tool.js';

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
};

const compose: Tool = {name: 'docker compose', lines: () => ({banner: [/Attaching to \S/]})};

const actions: Tool = {
  name: 'GitHub Actions',
  lines: () => ({
    banner: [/(?:::|##\[)(?:group|endgroup|debug)(?:::|\])/],
    failed: [/Process completed with exit code (?<status>[1-9]\d*)/],
  }),
};

export const HOSTS = [node, compose, actions];
