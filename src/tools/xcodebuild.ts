import type {BuildRun} from '../model/build.js';
import type {Gap} from '../model/plan.js';
import type {Tool} from '../model/tool.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {gccRows} from './gcc.js';
import {failOnWarningInstead} from './builds/words.js';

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
  workLeft,
  skips: ({args = []}) => (args.includes('clean') ? undefined : 'any tool'),
} satisfies Tool;

/** Its log names neither the steps nor the targets that a failure has kept from starting. */
function workLeft({program = 'xcodebuild', args = ['build'], lines}: BuildRun): Gap | undefined {
  if (!lines.some(line => line.startsWith('** BUILD FAILED **'))) return undefined;
  const settings = ['SWIFT_TREAT_WARNINGS_AS_ERRORS=NO', 'GCC_TREAT_WARNINGS_AS_ERRORS=NO'];
  const build = [program, ...args.filter(word => !word.includes('_TREAT_WARNINGS_AS_ERRORS=')), ...settings];
  // The settings in that file win over those of the command line.
  const alsoInFile = args.includes('-xcconfig') ? ', also in the file of -xcconfig' : '';
  return {
    problem: "Xcode's later files and targets may not have been compiled, because the build failed.",
    wayOut: failOnWarningInstead(`Keep warnings from failing the build${alsoInFile}`, build),
  };
}
