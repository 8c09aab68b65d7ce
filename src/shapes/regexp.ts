/** One pattern from parts that follow each other. The flags are those of the first. */
export function sequence(...parts: readonly RegExp[]): RegExp {
  return new RegExp(parts.map(({source}) => source).join(''), parts[0]?.flags);
}

/** The same, from alternatives. */
export function either(...parts: readonly RegExp[]): RegExp {
  return new RegExp(parts.map(({source}) => source).join('|'), parts[0]?.flags);
}
