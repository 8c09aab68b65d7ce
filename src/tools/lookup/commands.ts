import type {Tool} from '../../model/tool.js';
import type {Registry} from './registry.js';

/** Commands that start the tool that one of their later words names. */
const LAUNCHERS =
  /^(?:npx|bunx|pnpx|npm|pnpm|yarn|bun|node|python[\d.]*|py|uvx?|pipx|poetry|pipenv|bundle|php|env|time|timeout|nice)$/;
/** A launcher's own words. After `npm run`, though, comes the name of a script. */
const LAUNCH_WORDS = /^(?:-.*|exec|dlx|x|tool|\w+=.*|[\d.]+[smh]?)$/;

/** The linter that a command starts, also behind a launcher such as `npx`, or else the runner that it is. */
export function toolOfCommand([first = '', ...rest]: readonly string[], tools: Registry): Tool | undefined {
  const program = first.replace(/^.*[\\/]/, '').replace(/@[\w.^~-]+$|\.(?:[cm]?js|cmd|bat|exe|py|phar)$/i, '');
  if (LAUNCHERS.test(program)) {
    const skipsRun = /^(?:uv|pipx|poetry|pipenv)$/.test(program);
    const next = rest.findIndex(word => !LAUNCH_WORDS.test(word) && !(skipsRun && word === 'run'));
    const launched = next === -1 ? undefined : toolOfCommand(rest.slice(next), tools);
    if (launched) return launched;
  }
  const line = `${[program, ...rest.filter(word => !/^[-+]/.test(word))].join(' ')} `;
  const fitting = tools
    .all()
    .flatMap(tool =>
      (tool.commands ?? [tool.name.toLowerCase()])
        .filter(command => line.startsWith(`${command} `))
        .map(command => ({tool, length: command.length})),
    );
  return fitting.toSorted((a, b) => b.length - a.length)[0]?.tool;
}
