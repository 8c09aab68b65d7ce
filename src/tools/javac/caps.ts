// javac prints 100 errors and 100 warnings, and skips its later passes after an error.
import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Cap, Caps, EarlyStop, ToolStart} from '../../model/caps.js';
import type {Issue, Severity} from '../../model/issue.js';
import {withoutFlags} from '../../shapes/flags.js';
import {either} from '../../shapes/regexp.js';
import {commandLine} from '../../text/command-words.js';
import {ancestors} from '../../workspace/find-up.js';
import {readTextOrEmpty} from '../../workspace/read-text.js';

export const FAILED_ON_WARNINGS = /^warnings found and -Werror specified/;

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const COMMENT = /<!--[^]*?-->|^\s*\/\/.*/gm;
const GO_ON = '-XDshould-stop.ifError=FLOW';
const GOES_ON = /should-?stop[.:=]ifError=(?:FLOW|GENERATE)|shouldStopPolicyIfError=FLOW/;
/** The compiler's flag, or Gradle's plugin, which adds that flag. */
const USES_ERROR_PRONE = /-Xplugin:ErrorProne|net\.ltgt\.errorprone|plugins\.error\.?prone/i;
const NO_CAPS = ['-Xmaxwarns', '100000', '-Xmaxerrs', '100000'];

/** Maven prints these without a file or the word `warning:`, and javac counts them like any other. */
const WARNING_ABOUT_BUILD = either(
  /^\[WARNING\] (?:\[options\] )?(?:bootstrap class path|system modules path|location of system modules)/,
  /^\[WARNING\] (?:\[options\] )?(?:(?:source|target) value |To suppress warnings about obsolete)/,
  /^\[WARNING\] (?:No processor claimed|Supported source version|bad path element|unknown enum constant)/,
  /^\[WARNING\] (?:The following options were not recognized|Implicitly compiled files|\S+\.(?:jar\S*|class): )/,
);

// Since version 15, javac admits a cut, but not when Maven or Gradle calls it through its API.
export const caps: Caps = {
  silent: [{...capOf('warning', '-Xmaxwarns'), alsoCounts: WARNING_ABOUT_BUILD}, capOf('error', '-Xmaxerrs')],
  betweenLists: /^(?:\[INFO\] Compiling \d+ |\d+ (?:warning|error)s?$)/,
  wayOut: start => howToPass(NO_CAPS, start),
};

export const stopsEarly: EarlyStop = {
  after: ({severity}) => severity === 'error',
  gap(start) {
    const options = optionsOf(start);
    if (USES_ERROR_PRONE.test(options)) {
      return {
        problem:
          "Error Prone may not have checked every class, as it stops at an error of javac's own or under -Werror.",
        wayOut: 'Fix that error. In place of -Werror, give lintpipe --fail-on warning.',
      };
    }
    if (GOES_ON.test(options)) return undefined;
    return {
      problem:
        'javac may not have looked for missing returns, uncaught exceptions and the like, as it skips that after an error or under -Werror.',
      wayOut: `In place of -Werror, give lintpipe --fail-on warning. Or let javac go on.\n  ${howToPass([GO_ON], start)}`,
    };
  },
};

function capOf(severity: Severity, flag: string): Cap {
  return {
    counts: `${severity}s`,
    limit: 100,
    groupOf: (issue: Issue) => (issue.severity === severity ? '' : undefined),
    limitOf(start) {
      // In a build file, quotes or tags stand between the flag and its value.
      const given = new RegExp(String.raw`${flag}(?:</?\w+>|[^\w-])+(-?\d+)`, 'g');
      const limit = [...optionsOf(start).matchAll(given)].at(-1)?.[1];
      if (limit === undefined) return undefined;
      return Number(limit) > 0 ? Number(limit) : Infinity;
    },
  };
}

/** The text that holds its options: its arguments and their `@files`, or else the files of the build around it. */
function optionsOf({args, cwd}: ToolStart): string {
  if (args)
    return args
      .map(word => (word.startsWith('@') ? readTextOrEmpty(path.resolve(cwd, word.slice(1))) : word))
      .join(' ');
  return buildFilesOf(cwd).toReversed().map(readTextOrEmpty).join('\n').replaceAll(COMMENT, '');
}

/** The nearest first. */
function buildFilesOf(cwd: string): string[] {
  const candidates = [...ancestors(cwd)].flatMap(folder => BUILD_FILES.map(name => path.join(folder, name)));
  return candidates.filter(file => existsSync(file));
}

function howToPass(flags: readonly string[], {args, cwd}: ToolStart): string {
  const [buildFile] = args ? [] : buildFilesOf(cwd);
  if (buildFile === undefined) {
    const others = withoutFlags(args ?? [], ...flags.filter(word => word.startsWith('-')));
    return `Run: lintpipe -- ${commandLine(['javac', ...flags, ...others])}${args ? '' : ' <files>'}`;
  }
  const name = path.basename(buildFile);
  if (name === 'pom.xml') {
    return `Add to the compiler plugin's <compilerArgs> in ${name}: ${flags.map(flag => `<arg>${flag}</arg>`).join('')}`;
  }
  const list = flags.map(flag => `"${flag}"`).join(', ');
  const setting = name.endsWith('.kts')
    ? `tasks.withType<JavaCompile> { options.compilerArgs.addAll(listOf(${list})) }`
    : `tasks.withType(JavaCompile) { options.compilerArgs += [${list}] }`;
  return `Add to ${name}: ${setting}`;
}
