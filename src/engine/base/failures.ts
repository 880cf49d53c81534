import type { Phrase } from '@/domain/language/phrase';
import { MINUTE, SECOND } from '@/domain/primitives/time';

export const failureClasses = ['network', 'rate_limit', 'server_error', 'auth', 'validation', 'conflict'] as const;
export type FailureClass = (typeof failureClasses)[number];

/** What came back. `code` is set only if the answer was our server's. */
export interface Observation {
  status?: number;
  code?: string;
  retryAfter?: string | null;
  timedOut?: boolean;
  /** The quota that an upload would exceed. */
  quota?: string | null;
  /** The code is one operation's own result, not that of a whole request. */
  ofOperation?: boolean;
}

export class RequestError extends Error {
  constructor(
    readonly observation: Observation,
    /** What the server said, if it was the server that answered. */
    readonly refusal?: Partial<Phrase> & { message: string; field?: string },
  ) {
    super(refusal?.message ?? observation.code);
  }
}

export interface Failure {
  class: FailureClass;
  /** Only a newer app will do. */
  outdated?: boolean;
  /** The server has no room to store anything. */
  diskFull?: boolean;
  /** Something on the way answered instead, and asks for a sign-in of its own: a company's proxy, or a captive portal. */
  intercepted?: boolean;
  /** How long the server asked us to wait. */
  retryAfter?: number;
  /** Something in this very request may be the cause, so a smaller one may pass. */
  suspect?: 'size' | 'content';
}

const MAX_RETRY_AFTER = 60 * MINUTE;

function parseRetryAfter(header: string | null | undefined, now: number): number | undefined {
  if (!header) return undefined;
  const delay = /^\d+$/.test(header.trim()) ? Number(header) * SECOND : Date.parse(header) - now;
  return delay > 0 ? Math.min(delay, MAX_RETRY_AFTER) : undefined;
}

/** Our API never redirects. A 403 is not among these, since a firewall sends it too and no sign-in would help. */
function asksForSignIn(status = 0): boolean {
  return [301, 302, 303, 307, 308, 401, 511].includes(status);
}

/** Sorts by HTTP status first, then by code, and never by message text. */
export function classify({ status, code, retryAfter: header, ofOperation }: Observation, now: number): Failure {
  const retryAfter = parseRetryAfter(header, now);
  if (status === 429) return { class: 'rate_limit', retryAfter };
  if (status === 413) return { class: 'server_error', suspect: 'size' };
  if (status === 507) return { class: 'server_error', retryAfter, diskFull: true };
  if (status === 503 || (status === 500 && retryAfter)) return { class: 'server_error', retryAfter };
  if (status === 500) return { class: 'server_error', suspect: 'content' };
  if (!code && asksForSignIn(status)) return { class: 'network', intercepted: true };
  if (!code || status === 502 || status === 504) return { class: 'network' };
  if (status === 401 || status === 403 || code === 'UNAUTHENTICATED' || code === 'ACCESS_REVOKED')
    return { class: 'auth' };
  if (code === 'APP_TOO_OLD') return { class: 'auth', outdated: true };
  if (code === 'RATE_LIMITED') return { class: 'rate_limit', retryAfter };
  // Only an operation's own result can refuse it.
  if (code === 'INTERNAL' || !ofOperation) return { class: 'server_error', suspect: 'content' };
  return { class: code === 'CONFLICT' ? 'conflict' : 'validation' };
}

/** The wait after the `attempt`th failure in a row, or null if time alone will not mend it. */
export function retryDelay(failure: Failure, attempt: number, random: number): number | null {
  // Jitter shortens our own delays and lengthens the server's, so neither bound is crossed.
  if (failure.retryAfter) return Math.round(failure.retryAfter * (1 + random / 5));
  const jittered = (delay: number, cap: number): number => Math.round(Math.min(delay, cap) * (1 - random / 5));
  switch (failure.class) {
    case 'network':
      return jittered(SECOND * 2 ** (attempt - 1), 5 * MINUTE);
    case 'rate_limit':
      return jittered(MINUTE * attempt, 5 * MINUTE);
    case 'server_error':
      return jittered(5 * SECOND * 2 ** (attempt - 1), 2 * MINUTE);
    case 'auth':
    case 'validation':
    case 'conflict':
      return null;
  }
}
