import type {Tool} from '../model/tool.js';
import {BUILD_STOPPED, buildRows, FAILED_ON_WARNINGS, SYNTAX_ERRORS} from './msbuild.js';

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
  syntaxErrors: SYNTAX_ERRORS,
  limitErrors: FAILED_ON_WARNINGS,
  // The warnings are C4000 to C6999, of which C4430 is an error by default. C2220 says that a warning counts as an error.
  compileErrors: [{rule: /^(?:C(?!2220)[1237]\d{3}|C4430|LNK[12]\d{3})$/}],
  compiler: true,
} satisfies Tool;
