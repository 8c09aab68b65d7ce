import {gzipSync} from 'node:zlib';
import onDemand from '../src/model/on-demand.cjs';
import type {Reporter} from '../src/model/reporter.js';
import {sourceIndexer} from '../src/text/source-index.js';
import {invocation} from './shared/sarif-invocation.js';
import {jsonItems, toStrictJson} from './shared/json-list.js';
import {lostFixNotice, repositoryPaths} from './shared/repository-path.js';
import {type Artifact, toResult, toUri, withOneEdit} from './shared/sarif-result.js';
import {SarifRules} from './shared/sarif-rule.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
// GitHub code scanning's limits.
const MAX_KEPT = 5000;
const MAX_RESULTS = 25_000;
const MAX_GZIPPED = 10_000_000;

// The tool and its rules come last, so that the results can stream.
export default {
  document: true,
  lineEnds: 'lf',
  create(context) {
    const pathOf = repositoryPaths(context, 'sarif');
    const tellOfLostFix = lostFixNotice(context, 'sarif');
    const indexOf = sourceIndexer('lf');
    const items = jsonItems();
    const rules = new SarifRules(context.tools);
    const gzipped = new GzipMeter();
    // A related place may well be outside the root, as a system header is.
    const otherArtifact = (file: string): Artifact => ({uri: toUri(context.relativePath(file))});
    let results = 0;
    return {
      start: () => `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[`,
      *file({file, issues}) {
        // GitHub shows only results that have a location, so one with no file gets the stand-in.
        const artifact = {uri: toUri(pathOf(file))};
        const linesOf = () => indexOf(file === undefined ? undefined : context.readSource(file));
        for (const issue of issues) {
          if (issue.columns !== undefined) tellOfLostFix(pathOf(file));
          const text = items([toResult(withOneEdit(issue, linesOf), rules.add(issue), artifact, otherArtifact)]);
          if (++results <= MAX_RESULTS) gzipped.add(text);
          yield text;
        }
      },
      end(summary) {
        const excess = overLimit(results, gzipped);
        const advice = 'Narrow it with --quiet, --exclude or --baseline.';
        if (excess !== undefined) context.notice(`sarif: the report ${excess}. ${advice}`);
        return `\n],"invocations":[${toStrictJson(invocation(summary))}],"tool":{"driver":${toStrictJson(driver(rules))}}}]}\n`;
      },
    };
  },
} satisfies Reporter;

function overLimit(results: number, gzipped: GzipMeter): string | undefined {
  const size = () => `has ${results.toLocaleString('en-US')} results`;
  if (results > MAX_RESULTS) return `${size()}, and GitHub code scanning refuses more than 25,000`;
  if (gzipped.exceeds(MAX_GZIPPED)) return 'is over 10 MB when gzipped, which GitHub code scanning refuses';
  return results > MAX_KEPT ? `${size()}, and GitHub code scanning keeps only the 5,000 gravest` : undefined;
}

// Never named after the linter: GitHub closes an alert only when the same tool no longer reports it, and a clean run
// names no linter.
function driver(rules: SarifRules): object {
  const {version} = onDemand.manifest();
  return {name: 'lintpipe', version, rules: rules.describe()};
}

/** Measures in pieces, so that memory stays flat and a small report is never compressed at all. */
class GzipMeter {
  #pending = '';
  #size = 0;

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length > 1_000_000) this.#measure();
  }

  exceeds(limit: number): boolean {
    if (this.#size > 0) this.#measure();
    return this.#size > limit;
  }

  #measure(): void {
    this.#size += gzipSync(this.#pending).length;
    this.#pending = '';
  }
}
