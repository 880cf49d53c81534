import { SECOND } from '@/domain/primitives/time';
import type { DeliveryOutcome, OutgoingWebhookRecord } from '../db/outgoing-tables';
import { BlockedAddress, guardedRequest, type Reach } from '../previews/guarded-request';
import type { CoreServices } from '../sync/core-services';
import { signedHeaders, type Payload } from './payload';

const DEADLINE = 15 * SECOND;
const HEADERS = { 'content-type': 'application/json', 'user-agent': 'Waypost webhook' };

export interface WebhookServices extends CoreServices {
  webhookReach: Reach;
}

export interface Attempt {
  outcome: DeliveryOutcome;
  status: number | null;
  /** How long the receiver has asked to be left alone. */
  retryAfter: number;
}

function outcomeOf(error: unknown): DeliveryOutcome {
  if (error instanceof BlockedAddress) return 'BLOCKED';
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return /CERT|UNABLE_TO_VERIFY/.test(code) ? 'BAD_CERTIFICATE' : 'UNREACHABLE';
}

/** Posts once. Only the status counts, so the answer's body is never read. */
export async function attemptDelivery(
  { webhookReach, now }: WebhookServices,
  { url, secret }: OutgoingWebhookRecord,
  payload: Payload,
  stopping: AbortSignal,
): Promise<Attempt> {
  // `AbortSignal.any` would leave a trace of every attempt on the signal that lasts.
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const timer = setTimeout(end, webhookReach.network.deadline ?? DEADLINE);
  stopping.addEventListener('abort', end);
  try {
    stopping.throwIfAborted();
    const headers = { ...HEADERS, ...signedHeaders(payload, secret, now()) };
    const response = await guardedRequest(new URL(url), webhookReach, {
      headers,
      body: payload.body,
      signal: ending.signal,
    });
    response.destroy();
    const status = response.statusCode ?? 0;
    const retryAfter = Math.ceil(Number(response.headers['retry-after']) * SECOND) || 0;
    return { outcome: status >= 200 && status < 300 ? 'DELIVERED' : 'REFUSED', status, retryAfter };
  } catch (error) {
    return { outcome: ending.signal.aborted ? 'TIMED_OUT' : outcomeOf(error), status: null, retryAfter: 0 };
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener('abort', end);
  }
}
