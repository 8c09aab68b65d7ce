const MIB = 1024 * 1024;
const CHECK_MS = 20;
/** Asking for the size takes a third of a millisecond, and it changes slowly once the young generation is grown. */
const SIZE_EVERY = 2;
/** A run that stays below this never pays for loading `node:v8`. */
const LARGE_RUN = 75 * MIB;
/** The young generation grows by doubling, so this stops it at 16 MiB. */
const ENOUGH_YOUNG = 12 * MIB;
/** Between these, size goes before speed. A run above them holds that much data, and more collecting would not help it. */
const [TIGHT, PAST_SAVING] = [112 * MIB, 160 * MIB];

/**
 * Left alone, V8 lets garbage grow to four times the live data, and from Node 22 on its young generation to 64 MiB and
 * more. The flag that caps the latter works only at start-up, so its growth is switched off once it is large enough.
 */
export function keepHeapSmall(): void {
  let flags: string | undefined;
  let size = 0;
  let checks = 0;
  setInterval(() => {
    if (flags === undefined || ++checks % SIZE_EVERY === 0) size = process.memoryUsage.rss();
    if (flags === undefined && size < LARGE_RUN) return;
    const v8 = process.getBuiltinModule('node:v8');
    const young = v8.getHeapSpaceStatistics().find(space => space.space_name === 'new_space')?.space_size ?? 0;
    const isTight = size > TIGHT && size < PAST_SAVING;
    const growth = isTight
      ? '--heap-growing-percent=15 --optimize-for-size'
      : '--heap-growing-percent=30 --no-optimize-for-size';
    const wanted = `${growth} --semi-space-growth-factor=${young < ENOUGH_YOUNG ? 2 : 1}`;
    if (wanted !== flags) v8.setFlagsFromString((flags = wanted));
  }, CHECK_MS).unref();
}
