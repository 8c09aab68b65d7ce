import type {BlockParser} from '../../model/format.js';
import {isScript} from '../../shapes/markers.js';

const HEAD = /^(?<severity>error|warning)\[(?<rule>[a-z][\w/-]*)\]: (?<message>.*)/;
const POINTER = /^ *--> (?<file>.+):(?<line>\d+):(?<column>\d+)\s*$/;
const FRAME = /^(?:> )? *(?:\d+ )?\||^ *\.\.\./;
const ADVICE = /^ +(?:= )?(hint|info|docs): (.*)/;

/** `error[rule]: message`, a pointer, a frame and a hint. The link comes after a blank line. */
export const lintBlocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (earlier.length === 1) return POINTER.test(line);
    const isAfterBlank = earlier.at(-1)?.trim() === '';
    if (line.trim() === '') return !isAfterBlank;
    return ADVICE.test(line) || (!isAfterBlank && (FRAME.test(line) || line.startsWith('      ')));
  },
  read([head = '', pointer = '', ...body]) {
    const place = POINTER.exec(pointer)?.groups;
    if (!place || !isScript(place.file ?? '')) return undefined;
    const advice = body
      .filter(line => !FRAME.test(line) && line.trim() !== '')
      .map(line => ADVICE.exec(line) ?? ['', '', line]);
    const textOf = (isLink: boolean) =>
      advice.filter(([, kind]) => (kind === 'docs') === isLink).map(([, , text]) => text?.trim());
    return {issues: [{...HEAD.exec(head)?.groups, ...place, url: textOf(true)[0], help: textOf(false).join('\n')}]};
  },
};

const FROM = /^from (?<file>(?:\/|[A-Za-z]:\\).+\.\w+):\s*$/;

/** `from file:` and the lines that `deno fmt` would change. */
export const formatBlocks: BlockParser = {
  kind: 'block',
  starts: FROM,
  continues: line => /^ *\d* \| (?:[-+]|Text differed by line endings)/.test(line),
  read([head = '', ...diff]) {
    if (diff.length === 0) return undefined;
    const help = diff.map(line => line.trimEnd()).join('\n');
    return {
      issues: [{...FROM.exec(head)?.groups, severity: 'error', message: 'File is not formatted', rule: 'fmt', help}],
    };
  },
};
