import type { Phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { classify, RequestError } from '@/engine/base/failures';
import { explainStorageProblem, StorageError } from '@/engine/store/storage-error';
import { t, translator } from '../language/translate';

/** What the server said, in the person's language if this release has the sentence, and else in English. */
export function wordRefusal(refusal: Partial<Phrase> & { message?: string }): string | undefined {
  return translator().tryText(refusal) ?? refusal.message;
}

function isIntercepted(error: unknown): boolean {
  return error instanceof RequestError && classify(error.observation, Date.now()).intercepted === true;
}

/** Plain words for any failure. Only our own errors have sentences that were written for people. */
export function explain(error: unknown): string {
  if (isIntercepted(error)) return t('failure.proxy');
  if (error instanceof RequestError) return wordRefusal(error.refusal ?? {}) ?? t('failure.needsConnection');
  if (error instanceof CodedError) return translator().text(error.phrase);
  if (error instanceof StorageError) return t(explainStorageProblem(error.problem));
  reportError(error);
  return t('failure.unknown');
}

export function fieldOf(error: unknown): string | undefined {
  if (error instanceof RequestError) return error.refusal?.field;
  return error instanceof CodedError ? error.field : undefined;
}
