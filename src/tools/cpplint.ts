import type {Tool} from '../model/tool.js';
import {sentence} from '../shapes/row.js';

/** `file:1:  message  [category/name] [5]`. The last number is its confidence, and line 0 the whole file. */
const rows = sentence({
  detect: text => text.endsWith(']'),
  pattern: /^(?<file>(?:[a-z]:)?[^:]+):(?<line>\d+|None): {2}(?<message>.*) {2}\[(?<rule>[a-z]+\/[\w+]+)\] \[[1-5]\]$/i,
});

export default {
  name: 'cpplint',
  recorded: '2.0.2',
  formats: [{name: 'cpplint', parser: rows, description: 'cpplint'}],
  lines: () => ({
    banner: [/Done processing [^:]+(?::[\\/][^:]+)?$/],
    summary: [/Total errors found: (?<errors>\d+)$/],
    detail: [/Category '[\w/+]+' errors found: \d+$/],
    // It exits 0 after this.
    crash: [/Skipping input '.*': Can't open for reading$/],
  }),
} satisfies Tool;
