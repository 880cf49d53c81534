import { Observable } from '@/engine/base/observable';
import { noBytes, type TrafficKind } from '@/engine/meter/usage';

/** What this tab or worker has counted, and has yet to write down. */
export const tally = new Observable(noBytes);

/** Counts bytes that Resource Timing does not report. It is cheap enough to call for every chunk. */
export function meterBytes(kind: TrafficKind, bytes: number): void {
  const before = tally.get();
  if (bytes > 0) tally.set({ ...before, [kind]: before[kind] + bytes });
}
