import type { DocumentNode } from '@apollo/client';
import { classify, RequestError } from '@/engine/base/failures';
import { loadApi } from '../api/lazy-client';
import type { Requester } from '../api/request';

/** A change was sent and no answer came, so the server may have made it. */
export class UnansweredError extends RequestError {
  constructor({ observation }: RequestError, mutation: string) {
    // A repeat of what creates something may create a second one.
    const key = mutation.startsWith('Create') ? 'failure.unansweredCheck' : 'failure.unansweredRepeat';
    super(observation, { key, message: key });
  }
}

function nameOfMutation({ definitions: [first] }: DocumentNode): string | undefined {
  return first && 'operation' in first && String(first.operation) === 'mutation' ? first.name?.value : undefined;
}

function isUnanswered(error: unknown): error is RequestError {
  if (!(error instanceof RequestError) || error.refusal) return false;
  const failure = classify(error.observation, Date.now());
  return failure.class === 'network' && !failure.intercepted;
}

/** Apollo is a chunk of its own, which a plain import would copy into that of the screens. */
export const request: Requester = async (document, variables, ...rest) => {
  const api = await loadApi();
  const mutation = nameOfMutation(document);
  const mayTakeEffect = navigator.onLine && variables.dryRun !== true;
  try {
    return await api.request(document, variables, ...rest);
  } catch (error) {
    throw mutation && mayTakeEffect && isUnanswered(error) ? new UnansweredError(error, mutation) : error;
  }
};
