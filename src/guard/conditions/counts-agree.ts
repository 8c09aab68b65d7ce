import {type Claim, type Evidence, type ReadCount, sumOf} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';
import type {Tool} from '../../model/tool.js';
import {count} from '../../text/words.js';
import {canFailOnWarnings} from '../findings.js';

/** No summary counts more findings than were read from its tool. */
export function countsAgree(run: Evidence, options: Options): string | undefined {
  for (const claim of run.claims.values()) {
    const shortfall = shortfallOf(claim, run, options);
    if (shortfall === undefined) continue;
    const way = 'Let the linter list them all, and pipe its stderr too if it reports there.';
    return `the linter reports "${claim.quote}", but ${shortfall}. ${way}`;
  }
  return undefined;
}

/** How the issues that were read fall short of what a summary counts, if they do. */
function shortfallOf(claim: Claim, run: Evidence, options: Options): string | undefined {
  const all = run.read;
  const {errors, warnings, total, tools} = claim;
  const own = all.filter(read => mayBeOf(tools, read));
  const failing = sumOf(own, 'failing');
  const read = sumOf(own, 'total');
  if (failing < errors) return `lintpipe read ${count(failing, 'error')} of that tool`;

  const isShort =
    tools.length === 0
      ? // With no tool to go by, a total is met only by errors or exactly, and warnings by those of any tool.
        (total > failing && total !== read && total > errors + warnings) || warnings > sumOf(all, 'total')
      : // A tool may count warnings that it was told not to show.
        read < total || (read < errors + warnings && canFailOnWarnings(run, options));
  return isShort ? `lintpipe read ${count(read, 'issue')} of that tool` : undefined;
}

/** Issues that name no tool may be those of any that prints their format. */
export function mayBeOf(tools: readonly Tool[], {tool, format, owner}: ReadCount): boolean {
  if (tools.length === 0) return tool === undefined;
  return tools.some(candidate => {
    if (tool) return tool === candidate || tool.name === candidate.reportsAs;
    return !format || !owner || candidate.formats?.includes(format) === true;
  });
}
