/** A mistake the operator can fix. It is printed as one line, without a stack. */
export class OperatorError extends Error {}

/** A refused connection to a name with several addresses has no message of its own. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
