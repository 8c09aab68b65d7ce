const MIB = 1024 * 1024;
const CHECK_MS = 20;
/** A run that stays below this never pays for loading `node:v8`. */
const LARGE_RUN = 75 * MIB;
/** The young generation grows by doubling, so this stops it at 16 MiB. */
const ENOUGH_YOUNG = 12 * MIB;

/**
 * Left alone, V8 lets garbage grow to four times the live data, and from Node 22 on its young generation to 64 MiB and
 * more. The flag that caps the latter works only at start-up, so its growth is switched off once it is large enough.
 */
export function keepHeapSmall(): void {
  let flags: string | undefined;
  setInterval(() => {
    if (flags === undefined && process.memoryUsage.rss() < LARGE_RUN) return;
    const v8 = process.getBuiltinModule('node:v8');
    const young = v8.getHeapSpaceStatistics().find(space => space.space_name === 'new_space')?.space_size ?? 0;
    const wanted = `--heap-growing-percent=30 --semi-space-growth-factor=${young < ENOUGH_YOUNG ? 2 : 1}`;
    if (wanted !== flags) v8.setFlagsFromString(flags = wanted);
  }, CHECK_MS).unref();
}
