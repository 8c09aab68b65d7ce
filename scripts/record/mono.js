// mcs, alone and below xbuild, whose log is laid out as MSBuild's is. From Debian 12:
//
//   apt-get install mono-mcs mono-xbuild
import {record} from './recorder.js';

const run = (file, command, issues, exit) => ({file, command: `${command} 2>&1`, labelled: 'model', issues, exit});
const xbuild = source => `xbuild Bakery.csproj /p:Source=${source}`;

const ERRORS = [
  {file: 'Oven.cs', line: 3, column: 44, severity: 'error', rule: 'CS0029'},
  {file: 'Oven.cs', line: 4, column: 16, severity: 'error', rule: 'CS0103'},
];
const WARNINGS = [{file: 'Warns.cs', line: 2, column: 23, severity: 'warning', rule: 'CS0168'}];

record([
  {
    name: 'mcs',
    runs: [
      run('errors.txt', 'mcs -t:library Oven.cs', ERRORS),
      run('warns.txt', 'mcs -t:library Warns.cs', WARNINGS),
      run('related.txt', 'mcs -t:library Warns.cs Twice.cs', [
        {
          file: 'Twice.cs',
          severity: 'error',
          rule: 'CS0101',
          related: [{file: 'Warns.cs', line: 1, column: 7, message: 'Location of the related symbol'}],
        },
      ]),
      run('clean.txt', 'mcs -t:library Clean.cs'),
      run('missing-file.txt', 'mcs Nowhere.cs', [], 2),
      run('xbuild-errors.txt', xbuild('Oven'), ERRORS),
      run('xbuild-warns.txt', xbuild('Warns'), WARNINGS),
      run('xbuild-clean.txt', xbuild('Clean')),
    ],
  },
]);
