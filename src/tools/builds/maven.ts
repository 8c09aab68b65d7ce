import type {Tool} from '../../model/tool.js';
import {JVM_FORMATS} from './jvm-formats.js';
import {mavenWorkLeft} from './maven/work-left.js';

const COMPILATION_FAILURE = /\[ERROR\] Failed to execute goal \S+ .*: Compilation failure:?$/;

export default {
  name: 'maven',
  aliases: ['mvn'],
  commands: ['mvn', 'mvnw', 'mvnd'],
  recorded: '3.8.7',
  runner: true,
  formats: JVM_FORMATS,
  lines: () => ({
    banner: [
      /\[INFO\] (?:-{3}|[<>]{3} \S+:|T E S T S$| T E S T S$|Results:$|Scanning for projects|Total time: |Finished at: )/,
      /\[INFO\] (?:Building (?:[jwe]ar: |.* \d\S*(?: +\[\d+\/\d+\])?$)| +from \S*pom\.xml$|Reactor (?:Summary|Build Order)\b)/,
      /\[INFO\] \S.*(?: \.* ?(?:SUCCESS \[.*\]|SKIPPED)| +\[(?:jar|pom|war|ear|bundle|maven-plugin)\])$/,
      /(?:\[INFO\] )?Download(?:ing|ed) from [\w.-]+: |Progress \(\d+\): /,
      /\[INFO\] (?:Compiling \d+ |Recompiling the module|Changes detected|Nothing to compile|No sources to compile)/,
      /\[INFO\] (?:Copying \d+ resource|skip non existing |Using '[\w-]+' encoding|Deleting \S|Installing \S.* to \S)/,
      /\[INFO\] (?:Using auto detected provider|Running [\w.$]+$|No tests to run|Tests are skipped)/,
      /\[INFO\] (?:Rendering content with |Skipping \S+ report goal)/,
      /\[(?:INFO|WARNING)\] Tests run: \d+, Failures: 0, Errors: 0,/,
      /\[WARNING\] (?:Unable to locate Source XRef|Unable to autodetect 'javac'|Using platform encoding|File encoding has not been set)/,
    ],
    clean: [/\[INFO\] BUILD SUCCESS$/],
    aside: [
      /\[WARNING\] checkstyle:check violations detected but failOnViolation set to false$/,
      /\[WARNING\] (?:Some problems were encountered while building|'[\w.]+' .* @ .*line \d+, column \d+$)/,
      /\[WARNING\] (?:It is highly recommended to fix these|For this reason, future Maven versions)/,
      /\[WARNING\] (?:\[options\] )?(?:bootstrap class path|system modules path|location of system modules|(?:source|target) value )/,
      /WARNING: (?:A (?:terminally deprecated|restricted) method|sun\.misc\.Unsafe::|java\.lang\.System::|Please consider reporting this)/,
    ],
    failed: [
      /\[INFO\] (?:BUILD FAILURE|Build failures were ignored\.|\S.* \.* ?FAILURE \[.*\])$/,
      COMPILATION_FAILURE,
      /\[ERROR\] (?:COMPILATION ERROR :$|-> \[Help \d+\]$|\[Help \d+\] http|To see the full stack trace|Re-run Maven using)/,
      /\[ERROR\] (?:For more information about the errors|After correcting the problems| +mvn <(?:args|goals)> -r)/,
    ],
    detail: [/\[WARNING\] COMPILATION WARNING :$/],
    // The goals that fail on findings are known by other patterns, which come first.
    crash: [
      /\[ERROR\] (?:Failed to execute goal |Unknown lifecycle phase |The build could not read |No goals have been specified)/,
    ],
  }),
  recap: [COMPILATION_FAILURE],
  findingsExit: [1],
  workLeft: mavenWorkLeft,
  skips({args = [], lines}) {
    const count = (pattern: RegExp) => lines.filter(line => pattern.test(line)).length;
    const compiled = count(/Compiling \d+ source files?/);
    const isWhole =
      compiled > 0 && count(/[Rr]ecompiling the module/) === compiled && count(/Nothing to compile/) === 0;
    return isWhole || args.includes('clean') ? undefined : 'compilers';
  },
} satisfies Tool;
