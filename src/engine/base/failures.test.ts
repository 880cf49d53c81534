import { expect, test } from 'vitest';
import { classify, retryDelay } from './failures';

const now = Date.UTC(2026, 0, 1);

test.each([
  ['no answer', {}, { class: 'network' }],
  ['a portal’s 200', { status: 200 }, { class: 'network' }],
  ['a portal’s 403', { status: 403 }, { class: 'network' }],
  ['a redirect', { status: 302 }, { class: 'network', intercepted: true }],
  ['a proxy’s 401', { status: 401 }, { class: 'network', intercepted: true }],
  ['a portal’s 511', { status: 511 }, { class: 'network', intercepted: true }],
  ['a proxy’s 404', { status: 404 }, { class: 'network' }],
  ['502, whatever its body', { status: 502, code: 'UNAUTHENTICATED' }, { class: 'network' }],
  ['504', { status: 504 }, { class: 'network' }],
  ['429', { status: 429 }, { class: 'rate_limit' }],
  ['429 with seconds', { status: 429, retryAfter: '7' }, { class: 'rate_limit', retryAfter: 7000 }],
  [
    '429 with a date',
    { status: 429, retryAfter: 'Thu, 01 Jan 2026 00:00:30 GMT' },
    { class: 'rate_limit', retryAfter: 30_000 },
  ],
  ['429 with nonsense', { status: 429, retryAfter: 'soon' }, { class: 'rate_limit' }],
  ['429 asking for a year', { status: 429, retryAfter: '31536000' }, { class: 'rate_limit', retryAfter: 3_600_000 }],
  ['RATE_LIMITED', { status: 200, code: 'RATE_LIMITED' }, { class: 'rate_limit' }],
  ['500', { status: 500 }, { class: 'server_error', suspect: 'content' }],
  ['500 before its code', { status: 500, code: 'FORBIDDEN' }, { class: 'server_error', suspect: 'content' }],
  ['503', { status: 503, retryAfter: '2' }, { class: 'server_error', retryAfter: 2000 }],
  ['413', { status: 413 }, { class: 'server_error', suspect: 'size' }],
  ['INTERNAL', { code: 'INTERNAL', ofOperation: true }, { class: 'server_error', suspect: 'content' }],
  ['our 401', { status: 401, code: 'UNAUTHENTICATED' }, { class: 'auth' }],
  ['our 403', { status: 403, code: 'FORBIDDEN' }, { class: 'auth' }],
  ['UNAUTHENTICATED', { status: 200, code: 'UNAUTHENTICATED' }, { class: 'auth' }],
  ['an operation’s BAD_USER_INPUT', { code: 'BAD_USER_INPUT', ofOperation: true }, { class: 'validation' }],
  ['an operation’s FORBIDDEN', { code: 'FORBIDDEN', ofOperation: true }, { class: 'validation' }],
  ['an operation’s NOT_FOUND', { code: 'NOT_FOUND', ofOperation: true }, { class: 'validation' }],
  ['an operation’s CONFLICT', { code: 'CONFLICT', ofOperation: true }, { class: 'conflict' }],
  [
    'G4: a whole request’s BAD_USER_INPUT',
    { status: 400, code: 'BAD_USER_INPUT' },
    { class: 'server_error', suspect: 'content' },
  ],
])('classifies %s', (_, observation, failure) => {
  expect(classify(observation, now)).toEqual(failure);
});

test.each([
  ['network', [1, 2, 4, 8, 300]],
  ['rate_limit', [60, 120, 180, 240, 300]],
  ['server_error', [5, 10, 20, 40, 120]],
] as const)('%s backs off to its cap, and jitter only shortens that', (name, seconds) => {
  const delays = (random: number) =>
    [1, 2, 3, 4, 5000].map((attempt) => retryDelay({ class: name }, attempt, random)! / 1000);
  expect(delays(0)).toEqual(seconds);
  delays(0.5).forEach((delay, index) => expect(delay).toBeCloseTo(seconds[index]! * 0.9));
});

test('Retry-After is never undercut, and waiting does not mend the other classes', () => {
  expect([0, 0.5].map((random) => retryDelay({ class: 'rate_limit', retryAfter: 7000 }, 3, random))).toEqual([
    7000, 7700,
  ]);
  for (const name of ['auth', 'validation', 'conflict'] as const) expect(retryDelay({ class: name }, 1, 0)).toBeNull();
});
