import { MINUTE, SECOND } from '@/domain/primitives/time';
import { mayMove } from '../../files/holding';
import { countsAsWaiting, isDelivery, type Entry } from '../../outbox/entry';
import type { ChannelState, DeviceOptions, SyncState, Upload } from '../../store/schema';
import { pickBatch } from '../sending/pick-batch';

const FIRST_RETRY = 15 * SECOND;
const LONGEST_RETRY_OF_A_SEND = 5 * MINUTE;

export interface Standing {
  sync: SyncState;
  options: DeviceOptions;
  entries: Entry[];
  channels: Iterable<ChannelState>;
}

/** Marks cause no sync. They go along with the next. */
export function causesSync(entry: Entry): boolean {
  return countsAsWaiting(entry) || isDelivery(entry);
}

/** When the timer next calls for a sync. A clock that was set back does not put it off. */
export function nextTimedSync(options: DeviceOptions, exchangedAt: number, now: number): number | null {
  if (options.syncMinutes === null) return null;
  return exchangedAt > now + MINUTE ? now : exchangedAt + options.syncMinutes * MINUTE;
}

function timeUntilSending(entries: Entry[], now: number): number | null {
  const own = entries.filter(causesSync);
  const pick = pickBatch(own, { now, size: { bytes: 0, operations: 1 }, timesPassedOver: new Map() });
  return pick.entries.length > 0 ? 0 : pick.nextDueIn;
}

function isUnfinished({ sync: { cursor, isMidCatchUp }, entries, channels }: Standing): boolean {
  if (cursor === null || isMidCatchUp || [...channels].some(({ hasSnapshot }) => !hasSnapshot)) return true;
  return entries.some((entry) => causesSync(entry) && (entry.acceptedAtSeq ?? 0) > cursor);
}

/** The time until a metered device has to sync, or null if only the person can make it. */
export function timeUntilSync(standing: Standing, now: number): number | null {
  if (isUnfinished(standing)) return 0;
  const timed = nextTimedSync(standing.options, standing.sync.exchangedAt ?? 0, now);
  const delays = [timeUntilSending(standing.entries, now), timed === null ? null : Math.max(0, timed - now)];
  const known = delays.filter((delay) => delay !== null);
  return known.length > 0 ? Math.min(...known) : null;
}

/** The wait after the `attempt`th failure in a row. Each try may open a session that is paid for, so they are few. */
export function meteredRetryDelay(standing: Standing, uploads: Upload[], attempt: number, now: number): number | null {
  const { syncMinutes } = standing.options;
  const hasFiles = uploads.some((upload) => mayMove(upload, standing.options, now));
  const hasWork = hasFiles || timeUntilSending(standing.entries, now) !== null || isUnfinished(standing);
  const longest = hasWork ? LONGEST_RETRY_OF_A_SEND : syncMinutes && syncMinutes * MINUTE;
  return longest && Math.min(FIRST_RETRY * 2 ** (attempt - 1), longest);
}
