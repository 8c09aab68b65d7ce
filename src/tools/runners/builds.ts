import type {Tool} from '../../model/tool.js';

const lerna: Tool = {
  name: 'lerna',
  lines: () => ({banner: [/lerna(?:-lite)? (?:notice|info|success|verb)\b/], failed: [/lerna ERR! /]}),
  findingsExit: [1],
};

const turbo: Tool = {
  name: 'turbo',
  lines: () => ({
    banner: [
      /• (?:Packages in scope|Running \S+ in|Remote caching|turbo \d)/,
      /turbo \d+\.\d/,
      /cache (?:miss|hit|bypass)\b/,
      /(?:Tasks|Cached): +\d+ \w+, \d+ total$/,
      /Time: +[\d.]+m?s/,
    ],
    aside: [
      /(?:\S+#\S+: +)?WARNING +(?:no output files found|no caches are enabled|finished with warnings|No locally installed)/,
    ],
    failed: [
      /Failed: +\S+#\S/,
      /(?:\S+#\S+: +)?ERROR:? +(?:run failed|command finished with error|command \()/,
      /(?:::error::|##\[error\]|\[ERROR\] )command (?:\(|finished with error)/,
    ],
  }),
  enters: [
    /(?:::group::|##\[group\])(?<label>\S+:\S+)$/,
    /(?<label>[\w@/.-]+:[\w:.-]+)$/,
    /• Running (?<together>\S+)/,
  ],
  leaves: [/(?:::endgroup::|##\[endgroup\])$/, /Tasks: +\d+ successful/],
};

const nx: Tool = {
  name: 'nx',
  lines: () => ({banner: [/NX +(?:Running|Successfully ran) target/]}),
  enters: [/(?:(?:::group::|##\[group\])\S* ?)?> nx run (?<label>\S+)/],
  findingsExit: [1],
};

const npmRunAll: Tool = {
  name: 'npm-run-all',
  commands: ['npm-run-all', 'run-s', 'run-p'],
  lines: () => ({failed: [/ERROR: ".+" exited with (?<status>\d+)/]}),
  findingsExit: [1],
};

const concurrently: Tool = {
  name: 'concurrently',
  lines: () => ({
    banner: [/\S.* exited with code 0$/],
    failed: [/\S.* exited (?:with code |\()(?<status>[1-9]\d*)\)?$/],
    crash: [/\S.* exited with code SIG[A-Z]+$/],
  }),
  findingsExit: [1],
};

const gulp: Tool = {
  name: 'gulp',
  lines: () => ({banner: [/(?:Starting|Finished) '[^']+'(?:\.\.\.| after )/, /Using gulpfile /]}),
  findingsExit: [1],
};

const make: Tool = {
  name: 'make',
  commands: ['make', 'gmake'],
  lines: () => ({
    banner: [/g?make(?:\[\d+\])?: (?:Entering|Leaving) directory/],
    failed: [/g?make(?:\[\d+\])?: \*\*\* .*Error (?<status>\d+)$/],
    crash: [/g?make(?:\[\d+\])?: \*\*\* .*Stop\.$/],
  }),
  enters: [/g?make(?:\[\d+\])?: Entering directory [`'‘](?<folder>.+)['’]$/],
  leaves: [/g?make(?:\[\d+\])?: Leaving directory [`'‘](?<folder>.+)['’]$/],
  findingsExit: [2],
};

const xargs: Tool = {name: 'xargs', findingsExit: [123]};

export const BUILD_RUNNERS = [lerna, turbo, nx, npmRunAll, concurrently, gulp, make, xargs];
