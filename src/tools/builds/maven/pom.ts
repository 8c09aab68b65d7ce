// Reads from a project's POMs which modules it has, and which goals they bind to which phase.
import {statSync} from 'node:fs';
import path from 'node:path';
import type {Element} from 'xml-js';
import onDemand from '../../../model/on-demand.cjs';
import {readText} from '../../../workspace/read-text.js';

const MAX_DEPTH = 10;

export interface Pom {
  readonly file: string;
  readonly project: Element;
}

/** One goal of a plugin's `<execution>`. */
export interface Binding {
  /** The plugin's short name, such as `checkstyle`. */
  readonly plugin: string;
  readonly goal: string;
  readonly id: string;
  /** Absent where the goal's own default holds. */
  readonly phase?: string;
}

/** `given` is a POM or its folder. */
export function readPom(given: string): Pom | undefined {
  try {
    const file = statSync(given).isDirectory() ? path.join(given, 'pom.xml') : given;
    const [project] = within(onDemand.xmlReader()(readText(file)) as Element, 'project');
    return project && {file, project};
  } catch {
    return undefined;
  }
}

export function hasModules(pom: Pom): boolean {
  return modulePaths(pom).length > 0;
}

/** The POM of this artifact, among a project and its modules. */
export function findModule(pom: Pom, artifactId: string, depth = 0): Pom | undefined {
  if (textOf(pom.project, 'artifactId') === artifactId) return pom;
  for (const name of depth < MAX_DEPTH ? modulePaths(pom) : []) {
    const module = readPom(path.resolve(pom.file, '..', name));
    const found = module && findModule(module, artifactId, depth + 1);
    if (found) return found;
  }
  return undefined;
}

/** For a POM after its parents, in the order in which Maven runs the goals of one phase. */
export function bindingsOf(lineage: readonly Pom[], profiles: readonly string[]): Binding[] {
  const mayBeActive = (profile: Element) =>
    within(profile, 'activation').length > 0 || profiles.includes(textOf(profile, 'id') ?? '');
  const builds = lineage
    .flatMap(({project}) => [project, ...within(project, 'profiles', 'profile').filter(mayBeActive)])
    .flatMap(section => within(section, 'build'));
  const used = builds.flatMap(build => within(build, 'plugins', 'plugin'));
  const managed = builds.flatMap(build => within(build, 'pluginManagement', 'plugins', 'plugin'));
  const nameOf = (plugin: Element) => shortName(textOf(plugin, 'artifactId') ?? '');

  return [...new Set(used.map(nameOf))].flatMap(plugin => {
    const executions = [...managed, ...used]
      .filter(other => nameOf(other) === plugin)
      .flatMap(other => within(other, 'executions', 'execution'));
    return executions.flatMap(execution => {
      const id = idOf(execution);
      // A module may move an execution that it inherits to another phase.
      const phase = executions.flatMap(other => (idOf(other) === id && textOf(other, 'phase')) || []).at(-1);
      return within(execution, 'goals', 'goal').map(goal => ({plugin, goal: textOf(goal) ?? '', id, phase}));
    });
  });
}

/** `checkstyle` for `maven-checkstyle-plugin`, and `spotbugs` for `spotbugs-maven-plugin`. */
export function shortName(artifactId: string): string {
  return artifactId.replace(/^maven-(.+)-plugin$/, '$1').replace(/-maven-plugin$/, '');
}

/** A POM after its parents, from the checkout or else from Maven's local `repository`. Undefined if one is in neither. */
export function lineageOf(pom: Pom, repository: string, depth = 0): Pom[] | undefined {
  const [declared] = within(pom.project, 'parent');
  if (!declared) return [pom];
  const [group = '', artifact = '', version = ''] = ['groupId', 'artifactId', 'version'].map(name =>
    textOf(declared, name),
  );
  const inCheckout = readPom(path.resolve(pom.file, '..', textOf(declared, 'relativePath') ?? '..'));
  const parent =
    inCheckout && textOf(inCheckout.project, 'artifactId') === artifact
      ? inCheckout
      : readPom(path.join(repository, ...group.split('.'), artifact, version, `${artifact}-${version}.pom`));
  const above = parent && depth < MAX_DEPTH ? lineageOf(parent, repository, depth + 1) : undefined;
  return above && [...above, pom];
}

function modulePaths({project}: Pom): string[] {
  return [project, ...within(project, 'profiles', 'profile')]
    .flatMap(section => [...within(section, 'modules', 'module'), ...within(section, 'subprojects', 'subproject')])
    .flatMap(module => textOf(module) ?? []);
}

function idOf(execution: Element): string {
  return textOf(execution, 'id') ?? 'default';
}

/** The elements at a path of names. */
function within(parent: Element, ...names: string[]): Element[] {
  return names.reduce(
    (found, name) => found.flatMap(({elements = []}) => elements.filter(child => child.name === name)),
    [parent],
  );
}

function textOf(parent: Element, ...names: string[]): string | undefined {
  const text = within(parent, ...names)[0]?.elements?.find(({type}) => type === 'text')?.text;
  return text === undefined ? undefined : String(text).trim();
}
