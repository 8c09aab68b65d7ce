// Writes the table in docs/tools.md from the registry. Run it after a build.
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {listedTools} from '../dist/src/cli/list.js';
import {formatsNamed} from '../dist/src/tools/lookup/formats.js';
import {Registry} from '../dist/src/tools/lookup/registry.js';

const registry = new Registry();

export const PAGE = fileURLToPath(new URL('../docs/tools.md', import.meta.url));
const KINDS = {text: 'text', block: 'text', json: 'JSON', xml: 'XML'};

/** The page with all between its two markers written anew. */
export function withTable(page) {
  const tools = listedTools(registry);
  const recorded = tools.filter(tool => tool.recorded).length;
  const section = [
    `Of these ${tools.length} tools, ${recorded} were recorded from the real tool, ` +
      `and ${tools.length - recorded} go by their source or docs.`,
    '',
    '| Tool | Commands | Its own formats | Known from |',
    '| --- | --- | --- | --- |',
    ...tools.map(toRow),
  ];
  const [before, rest] = page.split('<!-- tools -->');
  return `${before}<!-- tools -->\n${section.join('\n')}\n${rest.slice(rest.indexOf('<!-- /tools -->'))}`;
}

function toRow({name, commands = [name.toLowerCase()], recorded}) {
  const kinds = new Set(formatsNamed(name, registry).map(({parser}) => KINDS[parser.kind]));
  const formats = [...new Set(Object.values(KINDS))].filter(kind => kinds.has(kind));
  const source = recorded ? `version ${recorded}` : 'source or docs';
  const cells = [name, commands.map(command => `\`${command}\``).join(', '), formats.join(', '), source];
  return `| ${cells.join(' | ')} |`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  fs.writeFileSync(PAGE, withTable(fs.readFileSync(PAGE, 'utf8')));
