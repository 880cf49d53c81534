import * as z from 'zod/mini';
import { countSchema } from '../validation/fields';
import { limits } from '../validation/limits';

export const deviceIdSchema = z.uuid();

/** For each device, the counter of its newest change that this version includes. */
export const versionVectorSchema = z.record(deviceIdSchema, countSchema);
export type VersionVector = z.infer<typeof versionVectorSchema>;

/** Names one change. A device's counter rises with every change it makes, in any tab. */
export const dotSchema = z.object({ deviceId: deviceIdSchema, counter: countSchema });
export type Dot = z.infer<typeof dotSchema>;

export type Ordering = 'before' | 'after' | 'equal' | 'concurrent';

function includesAll(version: VersionVector, other: VersionVector): boolean {
  return Object.entries(other).every(([deviceId, counter]) => includes(version, { deviceId, counter }));
}

export function includes(version: VersionVector, dot: Dot): boolean {
  return (version[dot.deviceId] ?? 0) >= dot.counter;
}

export function compareVersions(left: VersionVector, right: VersionVector): Ordering {
  if (includesAll(left, right)) return includesAll(right, left) ? 'equal' : 'after';
  return includesAll(right, left) ? 'before' : 'concurrent';
}

/**
 * Adds a change, and forgets the devices that wrote longest ago. That is safe because the server
 * makes versions one after another: the newest dot alone shows who has seen the current one.
 */
export function advance(version: VersionVector, dot: Dot, base: VersionVector = {}): VersionVector {
  // A base can know more than the server does, after a restore. Those changes are in this one when they come again.
  const known = { ...base, ...version };
  for (const [deviceId, counter] of Object.entries(base)) known[deviceId] = Math.max(counter, version[deviceId] ?? 0);
  const others = Object.entries(known).filter(([deviceId]) => deviceId !== dot.deviceId);
  return { ...Object.fromEntries(others.slice(1 - limits.versionVectorDevices)), [dot.deviceId]: dot.counter };
}
