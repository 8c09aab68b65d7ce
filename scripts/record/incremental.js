// Records builds that leave out what is up to date, into fixtures/incremental/logs. Each has two modules with one
// warning each, and its steps run in one folder, in order. Needs the builds' programs on the PATH.
//
//   node scripts/record/incremental.js            every build
//   node scripts/record/incremental.js ninja      only these
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {BUILDS, FIXTURES, fixOven, stepsOf} from '../../test/helpers/incremental.js';

const ENV = {...process.env, LC_ALL: 'C.UTF-8', DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1'};

function run(command, cwd) {
  // With a home of its own, `gradle --stop` ends no daemon but that of this recording.
  const env = {...ENV, GRADLE_USER_HOME: path.join(cwd, '.gradle-home')};
  const {stdout, status} = spawnSync(`${command} 2>&1`, {shell: true, cwd, env, encoding: 'utf8'});
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}`);
  return stdout;
}

function recordBuild(build, cwd) {
  fs.cpSync(path.join(FIXTURES, build.project), cwd, {recursive: true});
  if (build.prepare) run(build.prepare, cwd);
  for (const {step, command, log} of stepsOf(build)) {
    if (step === 'one') fixOven(cwd, build.project);
    const withoutDownloads = run(command, cwd).replaceAll(/^\[INFO\] Download.*\n/gm, '');
    fs.mkdirSync(path.dirname(log), {recursive: true});
    fs.writeFileSync(log, withoutDownloads.replaceAll(cwd, '/repo'));
  }
}

const names = process.argv.slice(2);
for (const build of BUILDS.filter(({name}) => names.length === 0 || names.includes(name))) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-record-')));
  try {
    recordBuild(build, cwd);
  } finally {
    if (build.finish) run(build.finish, cwd);
    fs.rmSync(cwd, {recursive: true, force: true});
  }
}
