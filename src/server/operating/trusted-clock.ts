import * as z from 'zod/mini';
import { DAY, HOUR } from '@/domain/primitives/time';
import { ignoreOutage } from '../db/outage';
import type { Database } from '../db/tables';
import type { CoreServices } from '../sync/core-services';

// A clock that has leapt ahead looks the same as a server that was switched off, so neither is believed at once.
// Deleting late costs only space, since whatever has expired is refused all the same.

/** More than passes between two clean-ups, so that a restart is no leap. */
export const SMALLEST_LEAP = 2 * HOUR;
/** How long the server must run on from a leap ahead before it believes it. */
const PROBATION = 7 * DAY;

/** In `secrets`, which holds what belongs to the whole installation. */
const RECORD_NAME = 'clock';

const recordSchema = z.object({
  /** What the clock said last. */
  reading: z.number(),
  trusted: z.number(),
  /** The highest that `trusted` has been. */
  latest: z.number(),
  /** What the clock said after the leap that is in doubt, and how long the server has run since. */
  leap: z.optional(z.object({ to: z.number(), ranFor: z.number() })),
});
type ClockRecord = z.infer<typeof recordSchema>;

export interface ClockVerdict {
  /** A time that has surely come, and never later than the clock's. */
  trusted: number;
  /** The clock is earlier than it has been known to be, so dates that lie ahead of it may well be right. */
  isBehind: boolean;
}

async function readRecord(db: Database, now: number): Promise<ClockRecord> {
  const stored = await db.selectFrom('secrets').select('value').where('name', '=', RECORD_NAME).executeTakeFirst();
  if (stored) return recordSchema.parse(JSON.parse(stored.value));
  const heads = await db
    .selectFrom('workspaces')
    .innerJoin('commits', (join) =>
      join.onRef('commits.workspace_id', '=', 'workspaces.id').onRef('commits.id', '=', 'workspaces.commit_id'),
    )
    .select(({ fn }) => fn.max<number | null>('commits.created_at').as('newest'))
    .executeTakeFirstOrThrow();
  const lastWrite = heads.newest ?? now;
  return { reading: lastWrite, trusted: lastWrite, latest: lastWrite };
}

function advance(record: ClockRecord, now: number, ranFor: number): ClockRecord {
  // Several processes live through the same hour, and it counts once.
  const elapsed = Math.max(0, Math.min(ranFor, now - record.reading));
  const trusting = (trusted: number): ClockRecord => ({
    reading: now,
    trusted,
    latest: Math.max(record.latest, trusted),
  });
  const expected = record.trusted + elapsed;
  if (now < expected + SMALLEST_LEAP) return trusting(now);
  const leap = record.leap ? { ...record.leap, ranFor: record.leap.ranFor + elapsed } : { to: now, ranFor: 0 };
  // Only that leap is believed, and not one that came after it.
  return leap.ranFor < PROBATION ? { ...trusting(expected), leap } : trusting(Math.min(now, leap.to + leap.ranFor));
}

/** `ranFor` is the time since this process last asked, by a clock that cannot leap. */
export async function checkClock({ db, now }: CoreServices, ranFor: number): Promise<ClockVerdict> {
  const time = now();
  const record = advance(await readRecord(db, time), time, ranFor);
  const value = JSON.stringify(record);
  await db
    .insertInto('secrets')
    .values({ name: RECORD_NAME, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute()
    // On a full disk, the clean-up that follows may make room.
    .catch(ignoreOutage);
  return { trusted: record.trusted, isBehind: time < record.latest - SMALLEST_LEAP };
}
