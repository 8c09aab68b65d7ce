import {hash} from 'node:crypto';
import {NO_RULE} from '../src/model/issue.js';
import {remember} from '../src/model/remember.js';
import type {Reporter} from '../src/model/reporter.js';
import {messageOf, spanOf} from '../src/text/fields.js';
import {gistOf} from '../src/text/incidental.js';
import {jsonItems} from './shared/json-list.js';
import {repositoryPaths} from './shared/repository-path.js';

const SEVERITIES = {error: 'major', warning: 'minor', info: 'info'};

// GitLab stops without a word at the first item that lacks a field, so every field has a stand-in.
export default {
  document: true,
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'gitlab');
    const items = jsonItems();
    const blocks = new Map<string, number>();
    const roots = [context.root, context.root.replaceAll('\\', '/')].filter(root => /[^\\/]/.test(root));
    // Each runner has its own checkout, whose path some messages name.
    const prefixes = roots.flatMap(root => [`${root}/`, `${root}\\`]);
    const withoutRoot = (message: string) => prefixes.reduce((text, prefix) => text.replaceAll(prefix, ''), message);
    const steady = remember(message => gistOf(withoutRoot(message)));
    return {
      start: () => '[',
      file({file, issues}) {
        const path = pathOf(file);
        // Equal fingerprints overwrite each other.
        // Numbering a file's blocks keeps them apart without remembering every issue.
        const block = increment(blocks, path);
        const occurrences = new Map<string, number>();
        return items(
          issues.map(issue => {
            const {line = 1, endLine = line} = spanOf(issue);
            const identity = JSON.stringify([path, issue.rule, steady(issue.message)]);
            return {
              description: messageOf(issue),
              check_name: issue.rule ?? NO_RULE,
              fingerprint: hash('sha256', `${identity}${block}.${increment(occurrences, identity)}`).slice(0, 32),
              severity: SEVERITIES[issue.severity],
              location: {path, lines: {begin: line, end: endLine > line ? endLine : undefined}},
              engine_name: issue.tool,
            };
          }),
        );
      },
      end: () => (blocks.size === 0 ? ']\n' : '\n]\n'),
    };
  },
} satisfies Reporter;

function increment(counts: Map<string, number>, key: string): number {
  const next = (counts.get(key) ?? 0) + 1;
  counts.set(key, next);
  return next;
}
