import type {Tool} from '../../model/tool.js';
import {NINJA_STOPPED, nativeWorkLeft} from './native-steps.js';

export default {
  name: 'ninja',
  runner: true,
  lines: () => ({
    banner: [/ninja: (?:Entering directory|no work to do)/],
    failed: [NINJA_STOPPED, /FAILED: (?:\[code=\d+\] )?\S+\.o(?:bj)?\b/],
  }),
  enters: [/ninja: Entering directory [`'](?<folder>.+)'$/],
  findingsExit: [1],
  workLeft: nativeWorkLeft,
  skips: () => 'any tool',
} satisfies Tool;
