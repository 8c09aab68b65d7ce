import type {Tool} from '../model/tool.js';
import {BUILD_STOPPED, buildRows} from './msbuild.js';

export default {
  name: 'msvc',
  commands: ['cl', 'clang-cl'],
  formats: [buildRows],
  lines: () => ({
    banner: [
      /Microsoft \(R\) (?:C\/C\+\+ Optimizing Compiler|Incremental Linker) /,
      /Generating Code\.\.\.$/,
      /Note: including file: /,
    ],
    detail: [/\(compiling source file /],
  }),
  findingsExit: [2],
  stopped: BUILD_STOPPED,
} satisfies Tool;
