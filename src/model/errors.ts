/**
 * - `usage`: a flag, option, config, baseline or diff that cannot work.
 * - `input`: input that is no complete report, or a linter that crashed.
 * - `output`: a reporter that failed, or a report that could not be written.
 */
export type FailureKind = 'usage' | 'input' | 'output';

/** A reason for exit 2. Its message names the cause and the way out, and is shown without a stack. */
export class LintpipeError extends Error {
  override readonly name = 'LintpipeError';
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

/** A JSON or XML document that is cut short or invalid. */
export class MalformedInput extends LintpipeError {
  constructor(message: string) {
    super('input', message);
  }
}

/** Turns whatever was thrown while `doing` something into a failure. */
export function toFailure(error: unknown, kind: FailureKind, doing: string): LintpipeError {
  return error instanceof LintpipeError
    ? error
    : new LintpipeError(kind, `${doing}: ${causeOf(error)}`, {cause: error});
}

/** The first line of an error's message, without the code and call that Node wraps around a system error. */
export function causeOf(error: unknown): string {
  // Under Jest, an error of Node's own is no instance of the test's Error.
  const {message} = (error ?? {}) as {message?: unknown};
  const [line = ''] = (typeof message === 'string' ? message : String(error)).trim().split('\n', 1);
  return /^E[A-Z]+: ([^,]+),/.exec(line)?.[1] ?? line;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
