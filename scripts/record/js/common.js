export const LINK_PACKAGES = 'ln -s "$TOOL/node_modules" node_modules';
export const LEVELS = {1: 'warning', 2: 'error'};

/** Several of the tools need a newer Node than lintpipe does. */
export const NODE = 'node@22.23.3';

export function installation(folder, ...packages) {
  const flags = '--no-audit --no-fund --save-exact --legacy-peer-deps';
  return {
    folder,
    install: ['echo {} > package.json', `npm install ${flags} ${packages.join(' ')}`],
    // Later releases of TypeScript lack the library that the other tools load. The aliases stand for older layouts.
    pinned: ['node', 'typescript', 'biome-2.0', 'biome-2.3'],
    env: {ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', RUST_BACKTRACE: '0'},
  };
}

export const SCRIPTS = installation(
  'scripts',
  NODE,
  '@biomejs/biome@2.6.11 biome-2.0@npm:@biomejs/biome@2.0.6 biome-2.3@npm:@biomejs/biome@2.3.11 oxlint@1.98.0',
  'prettier@3.10.3 deno@2.9.6 esbuild@0.28.2 eslint@10.17.0 stylelint@18.2.0 jshint@2.13.6 csslint@1.0.5',
  'dependency-cruiser@18.9.1 knip@6.56.0 typescript@6.0.3',
);

/** The runs of a command that gave no report. */
export function crashes(commands) {
  return Object.entries(commands).map(([name, command]) => ({
    file: `crash-${name}.txt`,
    command: `${command} 2>&1`,
    exit: 2,
  }));
}

/** Gives a run's `issues` from what a command prints as JSON. */
export function fromJson(command, derive) {
  return output => derive(JSON.parse(output(command)));
}

/** ESLint's results, which several tools print. */
export function fromResults(command, more = {}) {
  return fromJson(command, results =>
    results.flatMap(({filePath: file, messages}) =>
      messages.map(({line, column, severity, message, ruleId}) => ({
        file,
        line,
        column,
        severity: LEVELS[severity],
        message,
        rule: ruleId,
        ...more,
      })),
    ),
  );
}

/** Changes each of a run's `issues`, for a format that says less than the one that they come from. */
export function adjusted(issues, change) {
  return output => issues(output).map(issue => ({...issue, ...change(issue)}));
}

/** The runs that most tools get: findings, with colour and as JSON, warnings alone, a syntax error, and a clean run. */
export function usualRuns({
  command,
  json,
  colour = `FORCE_COLOR=1 ${command}`,
  issuesOf,
  inText = issues => issues,
  folders,
  exit,
}) {
  const names = {bad: 'default', warn: 'warnings', broken: 'syntax-error', ok: 'clean'};
  const fill = (template, folder) => template.replace('%', folder);
  const run = (file, template, folder, issues) => ({
    file,
    command: fill(template, folder),
    exit: exit?.[folder],
    issues,
  });
  const issuesIn = folder => (folder === 'ok' ? [] : issuesOf(fill(json, folder)));
  const textIssuesIn = folder => (folder === 'ok' ? [] : inText(issuesIn(folder)));
  return [
    ...folders.map(folder => run(`${names[folder]}.txt`, `${command} 2>&1`, folder, textIssuesIn(folder))),
    run('colour.txt', `${colour} 2>&1`, 'bad', textIssuesIn('bad')),
    ...folders
      .filter(folder => folder !== 'warn')
      .map(folder => run(`${names[folder]}.json`, json, folder, issuesIn(folder))),
  ];
}
