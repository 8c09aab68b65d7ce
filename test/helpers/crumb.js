// A linter that lintpipe does not know, and its definition.
import fs from 'node:fs';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import {ReportStream} from 'lintpipe';
import {project} from './project.js';
import {cleanEnv, fromJsonl} from './run.js';

export const CRUMB = {
  name: 'crumb',
  pattern: /^(?<file>[^#]+)#(?<line>\d+) (?<rule>C\d+) (?<message>.*)/,
  clean: [/^No crumbs$/],
  summary: [/^(?<total>\d+) crumbs?$/],
  findingsExit: [3],
};

/** `crumb 3 a b` prints the lines `a` and `b`, and exits with 3. */
const PROGRAM = '#!/bin/sh\nstatus=$1\nshift\nprintf "%s\\n" "$@"\nexit $status\n';

/** A project with a config in JSON, in which `sh` finds the program. */
export function crumbProject(t, config = {tools: [CRUMB]}) {
  const json = JSON.stringify(config, (_, value) => (value instanceof RegExp ? value.source : value));
  const dir = project(t, {'lintpipe.config.json': json, 'bin/crumb': PROGRAM});
  fs.chmodSync(dir.at('bin/crumb'), 0o755);
  const env = {PATH: dir.at('bin') + path.delimiter + cleanEnv().PATH};
  return {...dir, sh: script => dir.sh(script, {env})};
}

/** The issues in some output, its exit code, and the lines for stderr. */
export async function judged(output, options) {
  const stream = new ReportStream({...options, reporter: 'jsonl'});
  const notices = [];
  stream.on('notice', notice => notices.push(notice));
  const issues = fromJsonl(await text(stream.end(output)));
  return {issues, notices, exitCode: stream.exitCode, failure: stream.failure?.message};
}
