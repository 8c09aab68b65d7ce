import type {FileAnalysis} from '../../src/model/analysis.js';
import type {ReporterContext} from '../../src/model/reporter.js';
import {plain} from '../../src/text/plain.js';

type Entry = Readonly<Record<string, unknown>>;

/** JSHint's analysis data, each file after a blank line, or '' if there is none. */
export function analysisText({analysis}: ReporterContext): string {
  return analysisBlocks(analysis, {whole: true})
    .map(block => `\n${block.trimEnd()}\n`)
    .join('');
}

/**
 * One block a file, as `jshint --show-non-errors` prints it.
 * `whole` adds the functions and globals, which it leaves out.
 */
export function analysisBlocks(analysis: readonly FileAnalysis[], {whole}: {whole: boolean}): string[] {
  return analysis.flatMap(({file, functions, globals, implieds, unused}) => {
    const body =
      (whole
        ? section('Functions', functions, describeFunction) +
          section('Globals', [names(globals)].filter(Boolean), String)
        : '') +
      section('Implied globals', implieds, ({name, line}) => `${words(name)}: ${words(line)}`) +
      section('Unused Variables', unused, ({name, line}) => `${words(name)}(${words(line)}), `, '');
    return body === '' ? [] : `${plain(`${file} :`)}\n${body}`;
  });
}

// The data comes from the input as it is, so nothing about its shape is taken for granted.
function section(title: string, entries: unknown, describe: (entry: Entry) => string, separator = '\n\t\t'): string {
  if (!Array.isArray(entries) || entries.length === 0) return '';
  const rows = entries.map(entry => plain(describe((entry ?? {}) as Entry)));
  return `\t${title}:\n\t\t${rows.join(separator)}${separator === '' ? '' : '\n'}`;
}

function describeFunction({name, param, line, last}: Entry): string {
  return `${words(name)}(${names(param)}): lines ${words(line)}-${words(last ?? line)}`;
}

function names(list: unknown): string {
  return Array.isArray(list) ? list.map(words).join(', ') : '';
}

function words(value: unknown): string {
  if (Array.isArray(value)) return value.map(words).join(',');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}
