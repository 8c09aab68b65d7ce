// Helpers that turn a tool's structured output into the expected issues of its runs.

export const parseLines = text =>
  text
    .split('\n')
    .filter(line => line.startsWith('{'))
    .map(line => JSON.parse(line));

/** The issues of a command that prints JSON. `toIssues` gets the document. */
export const fromJson = (command, toIssues) => output => toIssues(JSON.parse(output(command)));

/** The same for one record a line. */
export const fromLines = (command, toIssue) => output => parseLines(output(command)).map(toIssue);

/** For a format that shows less: leaves out these fields. */
export const without =
  (issues, ...fields) =>
  output =>
    issues(output).map(issue => Object.fromEntries(Object.entries(issue).filter(([field]) => !fields.includes(field))));

export const relative = file => file.replace(/^\/repo\//, '');

/** For a format with relative paths, where the structured one has absolute ones. */
export const withRelativePaths = issues => output =>
  issues(output).map(issue => ({...issue, file: relative(issue.file)}));

export const failing = (file, command, issues) => ({file, command, exit: 1, issues});
export const labelled = (file, command, issues) => ({file, command, exit: 1, labelled: 'model', issues});
export const clean = (file, command) => ({file, command: `${command} 2>&1`, exit: 0});
export const crash = (file, command) => ({file, command: `${command} 2>&1`, exit: 2});

/** A Python environment in the tool's folder. */
export const pip = (...packages) => ['python3 -m venv .', `bin/pip install --quiet --no-compile ${packages.join(' ')}`];

/** For a fixer that turns CRLF into LF, where a patch keeps a file's line ends. */
export const keepingCrlf = fix => `${fix}; sed -i 's/\\r*$/\\r/' crlf.*`;

/** The same through uv, for tools with many dependencies: the pip of Python 3.11 cannot resolve semgrep's. */
export const uv = packages => [...pip('uv'), `bin/uv pip install --quiet --python bin/python ${packages}`];

/** Prebuilt programs from conda-forge, in the tool's folder. A version is written as `name=1.2.3`. */
export const conda = (...packages) => [`micromamba create -q -y -p "$TOOL/conda" -c conda-forge ${packages.join(' ')}`];
