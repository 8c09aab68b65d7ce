// Records dotnet build. Needs the .NET SDK 10, and no network: the projects' only package source is their own folder.
import {conda} from './expect.js';
import {record} from './recorder.js';

const build = (file, words, issues, exit) => ({
  file,
  command: `dotnet build --disable-build-servers ${words} 2>&1`,
  labelled: 'model',
  issues,
  exit,
});

const staticMember = severity => ({
  file: '/repo/Bakery/Oven.cs',
  line: 3,
  column: 16,
  severity,
  rule: 'CA1822',
  message: {has: 'can be marked as static'},
  url: {has: 'ca1822'},
});
const WRONG_TYPE = {file: '/repo/Shop/Till.cs', line: 3, column: 34, severity: 'error', rule: 'CS0029'};
const NO_PACKAGE = {file: '/repo/Pantry/Pantry.csproj', line: null, severity: 'error', rule: 'NU1101'};

record([
  {
    name: 'msbuild',
    newest: conda('dotnet-sdk'),
    bin: ['conda/lib/dotnet'],
    env: {DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1', DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1'},
    scrub: text => text.replace(/'\S+(?=\/sdk\/)/, "'/usr/share/dotnet"),
    runs: [
      build('dotnet.txt', 'Bakery', [staticMember('warning')]),
      build('errors.txt', 'Town.slnx', [staticMember('warning'), WRONG_TYPE]),
      build('stopped.txt', 'Town.slnx -p:TreatWarningsAsErrors=true', [staticMember('error')]),
      build('warnaserror.txt', 'Town.slnx -warnaserror', [staticMember('error'), WRONG_TYPE]),
      build('restore.txt', 'Pantry -p:Crumbs=yes', [NO_PACKAGE]),
      build('clean.txt', 'Pantry'),
      build('bad-option.txt', 'Pantry --nope', [], 2),
    ],
  },
]);
