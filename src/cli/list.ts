import table from 'text-table';
import {REPORTERS} from '../../reporters/index.js';
import {FORMATS} from '../tools/lookup/formats.js';

export function listFormats(): string {
  const reporters = Object.entries(REPORTERS).map(([name, description]) => ['', name, description]);
  const formats = FORMATS.filter((format, index) => FORMATS.findIndex(({name}) => name === format.name) === index)
    .map(({name, description}) => ['', name, description]);
  return `Reporters (--reporter)\n${table(reporters)}\n\nInput formats (detected, or --from)\n${table(formats)}\n`;
}
