/** A command that starts the program that one of its later words names. */
export interface Launcher {
  readonly program: RegExp;
  /** Its own words before that name, besides flags. */
  readonly verbs?: readonly string[];
  /** Its flags that take a value. */
  readonly withValue?: readonly string[];
  /** Those of its flags whose value is the folder in which the program starts. */
  readonly folderFlags?: readonly string[];
  /** A name that is no known program may be a script of several commands, from its own config. */
  readonly hasScripts?: boolean;
}

export const LAUNCHERS: readonly Launcher[] = [
  {program: /^(?:npx|pnpx|bunx)$/, withValue: ['-p', '--package']},
  // After `run` comes the name of a script, so that is no verb here.
  {program: /^(?:npm|pnpm|yarn|bun)$/, verbs: ['exec', 'dlx', 'x']},
  {program: /^(?:node|corepack|php|python[\d.]*|py)$/},
  {
    program: /^uvx?$/,
    verbs: ['run', 'tool'],
    withValue: ['--with', '--from', '--group', '--only-group', '--extra', '--package', '--project', '-p', '--python'],
    folderFlags: ['--directory'],
  },
  {program: /^pipx$/, verbs: ['run'], withValue: ['--spec']},
  {program: /^poetry$/, verbs: ['run'], withValue: ['-P', '--project'], folderFlags: ['-C', '--directory']},
  {program: /^(?:pipenv|pdm|hatch|pixi|rye|composer)$/, verbs: ['run', 'exec'], hasScripts: true},
  {program: /^bundle$/, verbs: ['exec']},
  {program: /^env$/, withValue: ['-u', '--unset'], folderFlags: ['-C', '--chdir']},
  {program: /^(?:cross-env|time|timeout|nice|nohup|command)$/},
];

/** A flag, a variable's value, or a number such as that of `timeout 60s`. */
const SETTING = /^(?:-.*|\w+=.*|[\d.]+[smh]?)$/s;

/** The name of a program without its folder, version and extension. */
export function programName(word: string): string {
  return word.replace(/^.*[\\/]/, '').replace(/@[\w.^~-]+$|\.(?:[cm]?js|cmd|bat|exe|py|phar)$/i, '');
}

/** If the command is a launcher: that launcher, and the index of the word that it starts, or -1 if there is none. */
export function launchIn(words: readonly string[]): {launcher: Launcher; at: number} | undefined {
  const name = programName(words[0] ?? '');
  const launcher = LAUNCHERS.find(({program}) => program.test(name));
  if (!launcher) return undefined;
  const {verbs = [], withValue = [], folderFlags = []} = launcher;
  const isValue = (index: number) => [...withValue, ...folderFlags].includes(words[index - 1] ?? '');
  const at = words.findIndex(
    (word, index) => index > 0 && !SETTING.test(word) && !verbs.includes(word) && !isValue(index),
  );
  return {launcher, at};
}
