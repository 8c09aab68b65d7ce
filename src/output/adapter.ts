import stripAnsi from 'strip-ansi';
import type {Issue} from '../model/issue.js';
import type {FileReport, Reporter, ReporterContext} from '../model/reporter.js';
import type {Summary} from '../model/summary.js';
import {printable} from '../text/fields.js';

/** A reporter for code that was written for another host, and wants all results in one call: one report a file. */
export function allAtOnce(
  render: (reports: readonly FileReport[], context: ReporterContext, summary: Summary) => Promise<string>,
): Reporter {
  return {
    document: true,
    usesSource: true,
    create(context) {
      const files = new Map<
        string | undefined,
        {file: string | undefined; issues: Issue[]; source: string | undefined}
      >();
      return {
        file({file, issues, source}) {
          const report = files.get(file) ?? {file, issues: [], source};
          files.set(file, report);
          for (const issue of issues) report.issues.push(issue);
        },
        async end(summary) {
          const text = await render([...files.values()], context, summary);
          // Such code decides on colour by looking at the process's stdout, wherever its report goes.
          return context.color ? text : stripAnsi(text);
        },
      };
    },
  };
}

/**
 * A linter's text, for code that may print it as it is. It is the input that is made harmless, as the output may hold
 * colour and log commands on purpose.
 */
export function harmless(text: string): string {
  return printable(text).replaceAll(/\r\n?/g, '\n');
}

export function sourceOf({file, source}: FileReport, {readSource}: ReporterContext): string | undefined {
  return source ?? (file === undefined ? undefined : readSource(file));
}
