// Turns a recipe's pinned installation into one of today's versions.

/** The exit status of a recording script whose tool could not be installed. */
export const NOT_INSTALLED = 3;

/** Recipes keep an earlier layout of a tool's output by installing that version into a folder named `old`. */
const INSTALLS_OLD = /(?:^|[ /])old(?:$|[ /])/;

/** How each package manager pins a version. The group `kept` is all that comes before the version. */
const PINS = [
  // pip and micromamba: ruff==0.17.8, terraform=1.15.5
  {pattern: /(?<= )(?<kept>(?<name>[a-z][\w.-]*)(?:\[[\w,-]+\])?)==?\d[\w.]*(?= |$)/g, newest: ''},
  // npm and Go: @biomejs/biome@2.6.11, alias@npm:typescript@7.1.2, example.com/tool@v1.2.3
  {pattern: /(?<= )(?<kept>(?<name>@?[\w./-]+)(?:@npm:@?[\w./-]+)?)@v?\d[\w.-]*(?= |$)/g, newest: '@latest'},
  {
    pattern: /(?<kept><dependency><groupId>[^<]+<\/groupId><artifactId>(?<name>[^<]+)<\/artifactId><version>)[^<]+/g,
    newest: 'RELEASE',
  },
];

/** The commands that install the newest version of a recipe's tool. None, if the recipe takes it from the PATH. */
export function newestInstall({install = [], pinned = [], newest}) {
  return newest ?? install.map(command => (INSTALLS_OLD.test(command) ? command : unpinned(command, pinned)));
}

function unpinned(command, pinned) {
  let result = command;
  for (const {pattern, newest} of PINS) {
    result = result.replaceAll(pattern, (whole, ...rest) => {
      const {kept, name} = rest.at(-1);
      return pinned.includes(name) ? whole : kept + newest;
    });
  }
  return result;
}
