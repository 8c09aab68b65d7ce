// Both streams often share a pipe, so a crash can turn up in the middle of a finding. It is never a part of that.

/** The first words of a runtime's own report. Unlike `Killed` or `not found`, no message or quoted code starts so. */
const CRASH_START = new RegExp(
  [
    /Traceback \(most recent call last\)/,
    /Fatal Python error: /,
    /thread '[^']*' (?:\(\d+\) )?(?:panicked at|has overflowed its stack)/,
    /goroutine \d+ \[/,
    /Exception in thread "/,
    /Segmentation fault(?: \(core dumped\)|: \d+)?$/,
  ]
    .map(({source}) => `^${source}`)
    .join('|'),
);

export function startsCrash(line: string): boolean {
  return CRASH_START.test(line.trim());
}
