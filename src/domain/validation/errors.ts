export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'WITHDRAWN'
  | 'UNAUTHENTICATED'
  | 'ACCESS_REVOKED'
  | 'RATE_LIMITED'
  | 'HISTORY_LOST'
  | 'APP_TOO_OLD'
  | 'INTERNAL';

/** A refusal whose message is written for the person who caused it. */
export class CodedError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}
