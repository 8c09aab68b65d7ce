import type {Tool} from '../../model/tool.js';
import {JVM_FORMATS} from './jvm-formats.js';
import {gradleWorkLeft} from './gradle-tasks.js';

export default {
  name: 'gradle',
  commands: ['gradle', 'gradlew'],
  recorded: '9.3.1',
  runner: true,
  formats: JVM_FORMATS,
  lines: () => ({
    banner: [
      /(?:> Task )?(?::[\w-]+)+(?: (?:UP-TO-DATE|NO-SOURCE|SKIPPED|FROM-CACHE))?$/,
      /\d+ actionable tasks?: /,
      /(?:Starting a Gradle Daemon|To honour the JVM settings for this build|Daemon will be stopped at the end|Welcome to Gradle \d)/,
      /(?:Reusing configuration cache|Configuration cache entry \w+|Calculating task graph|Consider enabling configuration cache)\b/,
      /(?:\[Incubating\] )?Problems report is available at: /,
      /Deprecated Gradle features were used/,
      /(?:You can use|Use) '--warning-mode all'/,
      /(?:For more on this, please refer to|See) https:\/\/docs\.gradle/,
    ],
    clean: [/BUILD SUCCESSFUL\b/],
    failed: [
      /(?:FAILED|BUILD FAILED(?: in [\dhms ]+)?|FAILURE: Build failed with an exception\.|\* What went wrong:|\* Try:)$/,
      /FAILURE: Build completed with \d+ failures\.$|\d+: Task failed with an exception\.$/,
      /> Check your code and dependencies to fix the compilation error/,
      // Only these tasks fail on findings.
      /(?:> Task )?(?::[\w-]+)*:(?:compile|checkstyle|pmd|spotbugs|detekt|ktlint)\w* FAILED$/,
      /Execution failed for task '[\w:-]*:(?:compile|checkstyle|pmd|spotbugs|detekt|ktlint)\w*'/,
      /> (?:Compilation (?:failed;|error\.) [Ss]ee |A failure occurred while executing )/,
      /> Verification failed: SpotBugs ended with exit code 1\b/,
      /(?:> )?Run with --(?:stacktrace|info|scan) |[*>] Get more help at /,
    ],
    crash: [
      /Execution failed for task '|> (?:Could not|Failed to|Unable to) /,
      /Task '.+' not found in |A problem occurred (?:evaluating|configuring) /,
    ],
  }),
  recap: [/> Compilation failed; see the compiler output below\./],
  findingsExit: [1],
  workLeft: gradleWorkLeft,
  skips({args = [], lines}) {
    if (args.includes('--rerun-tasks')) return undefined;
    // Even a compile task that runs takes only the classes that a change affects.
    const ranAllTasks = lines.some(line => /^\d+ actionable tasks?: \d+ executed$/.test(line));
    if (!ranAllTasks) return 'any tool';
    return args.includes('clean') ? undefined : 'compilers';
  },
} satisfies Tool;
