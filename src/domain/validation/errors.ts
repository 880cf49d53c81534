import { phrase, toPhrase, type Phrase, type PlainKey } from '../language/phrase';

export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'WITHDRAWN'
  | 'UNAUTHENTICATED'
  | 'SECOND_FACTOR_REQUIRED'
  | 'ACCESS_REVOKED'
  | 'RATE_LIMITED'
  | 'HISTORY_LOST'
  | 'APP_TOO_OLD'
  | 'INTERNAL';

/** A refusal for the person who caused it. Whoever shows or sends it puts its phrase into words. */
export class CodedError extends Error {
  readonly phrase: Phrase;

  constructor(
    readonly code: ErrorCode,
    sentence: PlainKey | Phrase,
    readonly field?: string,
  ) {
    super(toPhrase(sentence).key);
    this.phrase = toPhrase(sentence);
  }
}

/** For a mistake that only a program can make. Its author reads the detail, so that stays in English. */
export function misuse(detail: string): Phrase {
  return phrase('refusal.misuse', { detail });
}
