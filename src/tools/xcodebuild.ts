import type {Tool} from '../model/tool.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {gccRows} from './gcc.js';

/** `App.xcodeproj: warning: message (in target 'App' from project 'App')` */
const aboutProject = sentence({
  detect: text => text.startsWith('/') && text.includes('.xc'),
  pattern: sequence(
    /^(?<file>[^:]+\.xc(?:odeproj|assets|config|workspace))/,
    /(?::[^:\s][^:]*)?: (?:[^:]+: )?(?<severity>error|warning): (?<message>.*)/,
  ),
  // With a fault in the project, nothing is compiled.
  refine: found => (found.severity === 'error' ? {...found, unfinished: 'run'} : found),
});

export default {
  name: 'xcodebuild',
  runner: true,
  formats: [gccRows, {name: 'xcodebuild', parser: aboutProject, description: 'xcodebuild'}],
  lines: () => ({
    // A step's heading
    banner: [/[A-Z]\w+ .*\(in target '[^']+' from project '[^']+'\)$/, /Command line invocation:$/],
    clean: [/\*\* (?:BUILD|ANALYZE|ARCHIVE) SUCCEEDED \*\*/],
    failed: [/\*\* BUILD FAILED \*\*/, /The following build commands failed:$/, /\(\d+ failures?\)$/],
    crash: [
      /xcodebuild: error: /,
      /Command (?!SwiftCompile|CompileSwift|CompileC|SwiftEmitModule)\w+ failed with a nonzero exit code$/,
    ],
  }),
  findingsExit: [65],
} satisfies Tool;
