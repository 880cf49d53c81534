import { CodedError } from '@/domain/validation/errors';
import { classify, RequestError } from '@/engine/base/failures';
import { StorageError } from '@/engine/store/storage-error';

export const PROXY_WANTS_SIGN_IN = 'This network, or a proxy in front of Waypost, wants you to sign in.';

/** Plain words for any failure. Only our own errors have messages that were written for people. */
export function explain(error: unknown): string {
  if (error instanceof RequestError && !error.observation.code) {
    if (classify(error.observation, Date.now()).intercepted) return PROXY_WANTS_SIGN_IN;
    return 'This needs a connection, and the server cannot be reached right now.';
  }
  if (error instanceof RequestError || error instanceof CodedError || error instanceof StorageError)
    return error.message;
  reportError(error);
  return 'That did not work. Please try again.';
}

export function fieldOf(error: unknown): string | undefined {
  return error instanceof RequestError || error instanceof CodedError ? error.field : undefined;
}
