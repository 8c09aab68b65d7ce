import type {Tool} from '../model/tool.js';
import {object, objects, string} from '../shapes/json.js';
import {endsWithLevel, pluginRule, takeLevel} from '../shapes/markers.js';
import {records, type RecordsShape} from '../shapes/records.js';
import {row} from '../shapes/row.js';
import {unix} from './eslint.js';

/** `file:1:2: message [Error/plugin(rule)]` */
const rows = row({
  detect: endsWithLevel,
  rule: takeLevel,
  refine(found) {
    const [, severity, code] = /^(\w+)\/(.*)/.exec(String(found.rule)) ?? [];
    const rule = pluginRule(code);
    return rule === undefined ? undefined : {...found, severity, rule};
  },
});

const diagnostics: RecordsShape = {
  has: ({message, labels}) => typeof message === 'string' && Array.isArray(labels),
  fields: {
    file: 'filename',
    line: 'labels.0.span.line',
    column: 'labels.0.span.column',
    severity: 'severity',
    message: 'message',
    rule: ({code}) => pluginRule(string(code)) ?? code,
    url: 'url',
    bytes: ({labels}) => ({length: object(objects(labels)[0]?.span).length}),
    related: ({labels}) => objects(labels).slice(1).map(({label, span}) => ({...object(span), message: label})),
  },
};

export default {
  name: 'oxlint',
  formats: [
    {name: 'unix', parser: rows, description: unix.description},
    unix,
    {
      name: 'oxlint-json',
      parser: records({...diagnostics, list: 'diagnostics', documentHas: ['number_of_files']}),
      description: 'oxlint -f json',
    },
    {name: 'oxlint-json', parser: records(diagnostics), description: 'The bare array of older versions'},
  ],
  lines: {
    banner: [/Finished in [\d.]+\S* on \d+ files?/],
    summary: [/Found \d+ warnings? and \d+ errors?\.$/, /\d+ problems?$/],
    limit: [/Exceeded maximum number of warnings\./],
    crash: [/Failed to parse (?:\w+ )?configuration file/],
  },
} satisfies Tool;
