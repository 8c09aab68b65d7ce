// What the recordings of the JVM's tools must give, from the tools' structured output.
const PACKAGES = ['api', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util', 'code', 'comp'];
/** Error Prone works inside the compiler. */
const ACCESS = PACKAGES.map(name => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);
const LEVELS = {err: 'error', warn: 'warning', error: 'error', warning: 'warning', note: 'info'};

export const JVM_ENV = {
  JAVAC_ACCESS: ACCESS.map(option => `-J${option}`).join(' '),
  MAVEN_OPTS: [...ACCESS, '-XX:TieredStopAtLevel=1'].join(' '),
};

/** javac's raw diagnostics have a base name, a position and a message's key. Its columns expand tabs to 8. */
export function rawDiagnostics(command) {
  const raw =
    /^(?:(?<name>.+?):(?<line>\d+):(?<column>\d+):|-) compiler\.(?<level>err|warn)\.[\w.]+(?:: \[(?<check>\w+)\])?/gm;
  return output =>
    [...output(`${command} -XDrawDiagnostics 2>&1`).matchAll(raw)].map(({groups}) => {
      const {name, line, column, level, check} = groups;
      const source = name && output(`sed -n ${line}p ${/\S+\.java/.exec(command)[0]}`);
      const position = name && {line: Number(line), column: column - 7 * (source.split('\t').length - 1)};
      return {
        file: name ? {has: name} : null,
        ...position,
        severity: LEVELS[level],
        rule: check,
        tool: check ? 'error-prone' : 'javac',
      };
    });
}

export function sarifIssues(command, adapt) {
  return output =>
    JSON.parse(output(command)).runs[0].results.map(({ruleId: rule, level, message, locations}) => {
      const {artifactLocation, region} = locations[0].physicalLocation;
      const file = decodeURIComponent(artifactLocation.uri.replace(/^file:(?:\/\/)?/, ''));
      return adapt({
        file,
        line: region?.startLine,
        column: region?.startColumn,
        severity: LEVELS[level],
        message: message.text,
        rule,
      });
    });
}

/** For a tool that has no structured output. */
export function labelled(file, tool, rows) {
  const issues = rows.map(([line, column, severity, has, rule]) => ({
    file,
    line,
    column,
    severity,
    message: {has},
    rule,
    tool,
  }));
  return {labelled: 'model', issues};
}
