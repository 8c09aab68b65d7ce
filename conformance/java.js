import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {javaClassPath} from './tools.js';

/** Runs the jobs that java/Main.java takes, and returns each with its result or its `error`. */
export function runJava(jobs) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'java-'));
  try {
    const results = path.join(folder, 'results.json');
    const input = JSON.stringify(jobs.map(({consumer, reader, report, base}) => ({consumer, reader, report, base})));
    // The locale sets the encoding of file names.
    const env = {...process.env, LC_ALL: 'C.UTF-8'};
    execFileSync('java', ['-XX:TieredStopAtLevel=1', '-cp', javaClassPath(), 'Main', results], {
      input,
      env,
      stdio: 'pipe',
    });
    return JSON.parse(fs.readFileSync(results, 'utf8')).map((result, index) => ({...jobs[index], ...result}));
  } finally {
    fs.rmSync(folder, {recursive: true, force: true});
  }
}
