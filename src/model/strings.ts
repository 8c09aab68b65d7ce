/** Copies a string. V8 keeps a slice as a view, so a short slice that is stored would keep its whole chunk alive. */
export function detach(text: string): string {
  return (' ' + text).slice(1);
}

/** The start of some foreign text, fit to quote inside a one-line message. */
export function excerpt(text: string, length = 120): string {
  const line = text
    .trimStart()
    .slice(0, length + 1)
    .replaceAll(/[\0-\x1F\x7F-\x9F]+/g, ' ')
    .trimEnd();
  return line.length > length ? `${line.slice(0, length)}…` : line;
}

/** Issues come in runs of one file or rule, so one remembered result saves most of the work and never grows. */
export function lastResult<Result>(compute: (text: string) => Result): (text: string) => Result {
  let last: string | undefined;
  let result: Result;
  return text => {
    if (text !== last) result = compute(text);
    last = text;
    return result;
  };
}
