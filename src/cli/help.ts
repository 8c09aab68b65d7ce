export const HELP = `Usage: <linter> | lintpipe [options]
       lintpipe [options] [report-file | -]...
       lintpipe [options] -- <linter> [args]
       lintpipe [options] --run [file]...

Reads any linter's output, writes any report, and exits 0 (passed),
1 (the findings fail) or 2 (bad usage, bad input or a crashed linter).

Linters
  --init                          Write a config for this project
  --run                           Run every linter of the config, side by side
  --linter <name|command>         Run this one, of the config or not; repeatable
  --fix                           Run each linter's fix command before its check
  --timeout <seconds>             Stop a linter after this long, and exit 2
  --jobs <n>                      How many run at once (default: the number of cores)
  --shard <i/n>                   This run is one of n; with --run, do its share
  --watch                         Report each cycle of a linter in watch mode

Output
  -r, --reporter <name>[=<file>]  A name, path or package; repeatable (default: stylish)
  -f, --format <name>[=<file>]    The same as --reporter
  -o, --output-file <file>        Where the reporter with no =<file> writes
  --quiet                         Show errors only
  --max-issues <n>                List only the n gravest issues in reports for
                                  people and agents
  --verbose                       Add rule ids where a format omits them
  --show-non-errors               Add JSHint's analysis data
  --unsafe-fixes                  Let patch take unsafe fixes too
  --color, --no-color             Also FORCE_COLOR and NO_COLOR

Input
  --from <format>                 A format, or a parser's path or package (default: detect)
  --pattern <regex>               A line, with the named groups file, line, column,
                                  severity, rule and message
  --stdin                         Read stdin, as - does
  --filename <name>               The name to show for stdin, <text> and the like
  --encoding <name>               The input's code page, such as shift_jis or cp936
  --lenient                       Let unread lines and wrong counts pass

Verdict
  --fail-on <level>               error, warning, info or never
  --max-warnings <n>              Fail on more warnings than this
  --assume-complete               The command has run all of its work, though
                                  lintpipe cannot prove it

Paths
  --cwd <dir>                     Where the input's relative paths start
  --root <dir>                    The repository's root (default: git's)
  --paths <style>                 as-given, relative or absolute
  --map-path <from>=<to>          Rewrite a path prefix; repeatable

Config and filters
  --config <file>, --no-config    Use this config file, or none
  --print-config <file>           Show what applies to a source file
  --no-local                      Do not hand over to the project's own lintpipe
  --exclude <glob>                Hide these files; repeatable
  --exclude-path <file>           Hide the files that an ignore file names; repeatable
  --rule <id|glob>=<level>        off, info, warning or error; repeatable
  --dedupe                        Hide repeats of an issue
  --baseline <file>               Report only issues that this file does not know
  --no-baseline                   Set the config's baseline aside
  --update-baseline               Record today's issues in that file
  --prune-baseline                Remove fixed entries from that file, and add none
  --fail-on-fixed                 Exit 1 if that file holds fixed entries
  --staged                        Report only what the next commit changes
  --since <git-ref>               Report only what changed since the merge base
  --diff <patch-file>             Report only what a unified diff changed
  --diff-scope <scope>            lines, files or project

Information
  --stats                         What each stage read and hid, on stderr
  --list                          The reporters, the input formats and the tools
  -h, --help
  -v, --version

Examples
  standard | lintpipe
  eslint -f json . | lintpipe -r checkstyle > report.xml
  lintpipe -r pretty -r sarif=lint.sarif -- tsc --noEmit
  lintpipe --linter "eslint ." --linter "tsc --noEmit"
`;
