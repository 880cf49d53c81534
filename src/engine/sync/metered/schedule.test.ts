import { expect, test } from 'vitest';
import { MINUTE } from '@/domain/primitives/time';
import { defaultOptions, initialSyncState } from '../../store/meta';
import { meteredRetryDelay } from './schedule';

test('with no timer, a failed link is tried again for a file that was agreed to, and not for one that is held', () => {
  const options = { ...defaultOptions, metered: true, syncMinutes: null };
  const standing = { sync: { ...initialSyncState, cursor: 1 }, options, entries: [], channels: [] };
  const delayWith = (isAgreed: boolean) =>
    meteredRetryDelay(standing, [{ messageId: 'sample', state: 'active', isAgreed } as never], 10, 0);
  expect([delayWith(true), delayWith(false)]).toEqual([5 * MINUTE, null]);
});
