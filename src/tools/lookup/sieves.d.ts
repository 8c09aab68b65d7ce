// `scripts/build-sieves.js` writes the module, from the registry.
import type {ToolLines} from '../../model/tool.js';
import type {SieveTable} from '../../text/sieve.js';

/** `tool` is a place in `allTools`, or -1 for a line that all tools share. */
export type DeclaredLine = readonly [tool: number, kind: keyof ToolLines, source: string, flags: string];
/** A place in `allFormats`, and whether its rows have a position that `locate` finds. */
export type FormatPlace = readonly [format: number, isLocated: boolean];

export function lineTable(): SieveTable<DeclaredLine>;
/** The formats of blocks and rows. */
export function formatTable(): SieveTable<FormatPlace>;
