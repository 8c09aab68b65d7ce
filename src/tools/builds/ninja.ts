import type {Tool} from '../../model/tool.js';

export default {
  name: 'ninja',
  runner: true,
  lines: () => ({
    banner: [/ninja: (?:Entering directory|no work to do)/],
    failed: [/ninja: build stopped: subcommand failed/, /FAILED: (?:\[code=\d+\] )?\S+\.o(?:bj)?\b/],
  }),
  enters: [/ninja: Entering directory [`'](?<folder>.+)'$/],
  findingsExit: [1],
} satisfies Tool;
