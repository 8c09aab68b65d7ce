import {Chalk} from 'chalk';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {lintpipe, tempDir, toJsonl} from './run.js';

/** Runs one reporter of the built command on some issues, in a folder that holds `files`. */
export function report(t, reporter, issues, {files = {}, args = [], ...options} = {}) {
  const input = toJsonl(issues.map(issue => ({severity: 'error', message: 'Bad', ...issue})));
  return lintpipe(['--from', 'jsonl', '-r', reporter, ...args], {input, cwd: tempDir(t, files), ...options});
}

/** What a reporter is given, for the cases that a pipe cannot make, such as a terminal's width. */
export function contextOf({files = {}, color = false, ...rest} = {}) {
  return {
    color,
    style: new Chalk({level: color ? 1 : 0}),
    width: undefined,
    links: false,
    root: '/project',
    cwd: '/project',
    options: {},
    analysis: [],
    relativePath: file => file.replace(/^\/project\/?/, '') || '.',
    absolutePath: file => `/project/${file}`,
    tools: new Registry(),
    readSource: file => files[file],
    notice() {},
    ...rest,
  };
}

/** Calls a reporter's hooks on the issues of one file. */
export function render(reporter, issues, context, summary = {}, details = {}) {
  const full = issues.map(issue => Object.freeze({file: 'a.js', severity: 'error', message: 'Bad', ...issue}));
  const total = severity => full.filter(issue => issue.severity === severity).length;
  const hooks = reporter.create(contextOf(context));
  const outputs = [
    hooks.start?.(),
    full.length > 0 ? hooks.count?.({file: full[0].file, issues: full}) : '',
    full.length > 0 ? hooks.file({file: full[0].file, issues: Object.freeze(full)}) : '',
    hooks.end(
      {
        total: full.length,
        errors: total('error'),
        warnings: total('warning'),
        infos: total('info'),
        files: 1,
        fixable: 0,
        hidden: {baseline: 0, diff: 0},
        fixed: 0,
        passed: false,
        reasons: [],
        incomplete: [],
        ...summary,
      },
      {linters: [], failsOnShownIssues: true, leftOut: {errors: 0, warnings: 0, infos: 0}, ...details},
    ),
  ];
  return outputs.map(output => [...(output ?? '')].join('')).join('');
}
