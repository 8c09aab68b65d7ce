import onDemand from './on-demand.cjs';

/** ` Did you mean "x"?` for the nearest valid name, or nothing if none is near. */
export function suggest(name: string, valid: readonly string[]): string {
  const {distance} = onDemand.levenshtein();
  const typed = name.toLowerCase();
  const cost = (candidate: string) =>
    typed.length > 3 && candidate.startsWith(typed) ? 1 : distance(typed, candidate.toLowerCase());
  const [nearest] = valid.toSorted((a, b) => cost(a) - cost(b));
  return nearest !== undefined && cost(nearest) <= Math.max(2, name.length / 2) ? ` Did you mean "${nearest}"?` : '';
}
