import { SECOND } from '@/domain/primitives/time';
import { within } from '@/engine/base/within';
import { readLocks } from '../locks/records';
import { systemClock } from '../ports/create-ports';
import type { LockedPeople } from './sealed-notice';

const TIMEOUT = 2 * SECOND;

/** Undefined if storage does not say, and then any account may be locked. */
export async function findLockedPeople(): Promise<LockedPeople | undefined> {
  const records = await within(systemClock, TIMEOUT, readLocks());
  return (
    records && new Map(records.people.filter(({ revoked }) => !revoked).map((lock) => [lock.accountId, lock.name]))
  );
}
