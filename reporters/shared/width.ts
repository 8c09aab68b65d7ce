import onDemand from '../../src/model/on-demand.cjs';

// Latin, Greek, Cyrillic, dashes, quotes, arrows and operators, without their combining marks: one column each.
const NARROW = /^[ -~\xA0-\xAC\xAE-\u02FF\u0370-\u0482\u048A-\u052F\u2010-\u2027\u2190-\u22FF]*$/;

/** The columns that text takes in a terminal. */
export function displayWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  // string-width builds a segmenter and large patterns as it loads, which most reports need not wait for.
  return onDemand.stringWidth()(text);
}
