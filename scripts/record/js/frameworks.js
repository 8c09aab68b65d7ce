import {adjusted, crashes, fromJson, installation, LINK_PACKAGES} from './common.js';

const FRAMEWORKS = {
  ...installation(
    'frameworks',
    'node@24.21.0 typescript@6.0.3 astro@7.5.1 @astrojs/check@0.9.12 svelte@5.63.0 svelte-check@4.8.2 vue@3.5.48 vue-tsc@3.4.4',
    '@angular/compiler-cli@22.3.4 @angular/compiler@22.3.4 @angular/core@22.3.4 rxjs@7.8.2 tslib@2.8.1',
  ),
  prepare: LINK_PACKAGES,
};

const typeIssues = folder =>
  fromJson(
    `node -e '
  const ts = require("typescript");
  const {fileNames, options} = ts.getParsedCommandLineOfConfigFile("${folder}/tsconfig.json", {}, ts.sys);
  console.log(JSON.stringify(ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options)).map(({file, start, code, messageText}) => (
    {name: file.fileName, ...file.getLineAndCharacterOfPosition(start), code, text: ts.flattenDiagnosticMessageText(messageText, " ")}
  ))))'`,
    all =>
      all.map(({name, line, character, code, text}) => ({
        file: name.replace('/repo/', ''),
        line: line + 1,
        column: character + 1,
        severity: 'error',
        message: text,
        rule: `TS${code}`,
        tool: 'tsc',
      })),
  );
const NATIVE_TSC = 'node node_modules/typescript-7/bin/tsc';

const tsc = {
  ...installation('tsc', 'typescript@6.0.3 typescript-7@npm:typescript@7.1.2'),
  name: 'tsc',
  prepare: LINK_PACKAGES,
  runs: [
    ...[
      ['', NATIVE_TSC],
      ['-6', 'node node_modules/typescript/bin/tsc'],
    ].flatMap(([suffix, command]) => [
      {file: `default${suffix}.txt`, command: `${command} -p bad 2>&1`, issues: typeIssues('bad')},
      {file: `pretty${suffix}.txt`, command: `${command} -p bad --pretty 2>&1`, issues: typeIssues('bad')},
    ]),
    {file: 'syntax-error.txt', command: `${NATIVE_TSC} -p broken 2>&1`, issues: typeIssues('broken')},
    {file: 'clean.txt', command: `${NATIVE_TSC} -p ok 2>&1`},
  ],
};

const error = (file, line, column, rule, more) => ({file, line, column, severity: 'error', rule, ...more});

const VUE_ISSUES = [error('bad/Day menu.vue', 2, 30, 'TS2322'), error('bad/Day menu.vue', 6, 21, 'TS2339')];
const vueTsc = {
  name: 'vue-tsc',
  runs: [
    {file: 'default.txt', command: 'vue-tsc -p bad 2>&1', labelled: 'model', issues: VUE_ISSUES},
    {file: 'pretty.txt', command: 'vue-tsc -p bad --pretty 2>&1', labelled: 'model', issues: VUE_ISSUES},
    {file: 'clean.txt', command: 'vue-tsc -p ok 2>&1'},
  ],
};

const IN_COMPONENT = [
  {file: 'bad/menu.ts', line: 3, column: 49, message: 'Error occurs in the template of component Menu.'},
];
const ngc = {
  name: 'ngc',
  runs: [
    {
      file: 'default.txt',
      command: 'ngc -p bad.json 2>&1',
      labelled: 'model',
      issues: [
        error('bad/day menu.html', 1, 13, 'TS2339', {tool: 'tsc', related: IN_COMPONENT}),
        error('bad/day menu.html', 2, 1, 'NG8001', {
          tool: 'ngc',
          related: IN_COMPONENT,
          message: {has: "2. If 'app-other' is"},
        }),
      ],
    },
    {
      file: 'warnings.txt',
      command: 'ngc -p warn.json 2>&1',
      labelled: 'model',
      issues: [{file: 'warn/menu.ts', line: 3, column: 54, severity: 'warning', rule: 'NG8101'}],
    },
    {file: 'clean.txt', command: 'ngc -p ok.json 2>&1'},
    // Like tsc, it reports a missing config as an error, which no filter can hide.
    {
      file: 'crash-config.txt',
      command: 'ngc -p nowhere.json 2>&1',
      labelled: 'model',
      issues: [error(null, null, null, 'TS500', {tool: 'tsc'})],
    },
  ],
};

const PAGE = 'src/pages/index.astro';
const astro = {
  name: 'astro',
  runs: [
    {
      file: 'default.txt',
      command: 'astro check 2>&1',
      labelled: 'model',
      issues: [
        error(PAGE, 2, 30, 'TS2322', {tool: 'astro'}),
        {file: PAGE, line: 3, column: 7, severity: 'info', rule: 'TS6133'},
        error(PAGE, 4, 7, 'TS2322', {message: {has: 'are incompatible.'}}),
        error(PAGE, 6, 13, 'TS2304'),
      ],
    },
    {file: 'clean.txt', command: `rm ${PAGE}; astro check 2>&1`},
    ...crashes({config: 'astro check --config nowhere.mjs'}),
  ],
};

const svelteCheckIn = folder => `cd ${folder}; svelte-check --tsconfig tsconfig.json --output`;
const svelteIssues = folder => output =>
  output(`${svelteCheckIn(folder)} machine-verbose`)
    .split('\n')
    .filter(line => line.includes(' {"'))
    .map(line => JSON.parse(line.slice(line.indexOf('{'))))
    .map(({type, filename: file, start, message, source, code}) => ({
      file,
      line: start.line + 1,
      column: start.character + 1,
      severity: type.toLowerCase(),
      message: message.replace(/\nhttps:.*/, ''),
      rule: source === 'svelte' ? code : undefined,
      tool: 'svelte-check',
    }));
const forHumans = (file, folder, colour = '') => ({
  file,
  command: `${svelteCheckIn(folder)} human-verbose ${colour} 2>&1`,
  issues: adjusted(svelteIssues(folder), issue => ({file: `/repo/${folder}/${issue.file}`})),
});

const svelteCheck = {
  name: 'svelte-check',
  runs: [
    forHumans('default.txt', 'bad'),
    forHumans('colour.txt', 'bad', '--color'),
    forHumans('warnings.txt', 'warn'),
    forHumans('syntax-error.txt', 'broken'),
    forHumans('script.txt', 'script'),
    forHumans('clean.txt', 'ok'),
    ...['machine', 'machine-verbose'].map(name => ({
      file: `${name}.txt`,
      command: `${svelteCheckIn('bad')} ${name}`,
      issues: svelteIssues('bad'),
    })),
    {file: 'clean-machine.txt', command: `${svelteCheckIn('ok')} machine`},
    ...crashes({config: 'svelte-check --tsconfig nowhere.json'}),
  ],
};

export const FRAMEWORK_TOOLS = [tsc, ...[vueTsc, ngc, astro, svelteCheck].map(tool => ({...FRAMEWORKS, ...tool}))];
