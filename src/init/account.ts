// Tells the user what `--init` has chosen, what it has left out, and what to run next.
import type {Omission} from './choose.js';
import type {NamedEntry} from './config.js';
import type {Linter} from './linter.js';
import type {Project} from './project.js';

const MAX_NAMED = 8;
const CHECKS_NOTHING = 'It checks nothing yet: its "files" matches no file that git does not ignore.';

/** `idle` are the linters whose `files` matches nothing. */
export function chosenLines(entries: readonly NamedEntry[], idle: readonly Linter[]): string[] {
  return entries.flatMap(({name, entry, linters}) => {
    const [{origin}] = linters;
    const where = entry.cwd === undefined ? '' : `, in ${[entry.cwd].flat().join(' ')}`;
    const notes = linters.flatMap(linter => [linter.setup.note ?? [], linter.origin?.note ?? []].flat());
    if (entry.files !== undefined && linters.every(linter => idle.includes(linter))) notes.push(CHECKS_NOTHING);
    const source = origin?.source ?? "the project's files";
    return [`  ${name}: ${entry.command}`, `    From ${source}${where}.`, ...new Set(notes.map(note => `    ${note}`))];
  });
}

export function leftOutLines(omissions: readonly Omission[]): string[] {
  const lines = [...new Set(omissions.map(({why}) => why))].map(why => {
    const names = [...new Set(omissions.filter(omission => omission.why === why).map(({what}) => what))];
    const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
    return `  ${names.slice(0, MAX_NAMED).join(', ')}${more}: ${why}.`;
  });
  return lines.length > 0 ? ['', 'Left out:', ...lines] : [];
}

export function nextLines(entries: readonly NamedEntry[], project: Project): string[] {
  const linters = entries.flatMap(entry => entry.linters);
  const missing = new Set(linters.filter(({start}) => !start.isInstalled).map(({start}) => start.words.join(' ')));
  const checksPackages = linters.some(({cwd, setup}) => setup.diffScope === 'project' && cwd !== project.root);
  const needsBuild = checksPackages && project.placeAt(project.root).has('{nx,turbo}.json#"^build"');
  const lintpipe = project.placeAt(project.root).dependsOn('lintpipe') ? 'npx lintpipe' : 'lintpipe';
  return [
    '',
    ...(missing.size > 0 ? [`Install the project's dependencies first, for ${[...missing].join(', ')}.`] : []),
    ...(needsBuild
      ? ["Build the packages first, as the project's tasks do: each is checked against the others' builds."]
      : []),
    `Next, run the linters:     ${lintpipe} --run`,
    `To accept today's issues:  ${lintpipe} --run --update-baseline`,
  ];
}
