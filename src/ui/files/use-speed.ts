import { useState } from 'react';
import { SECOND } from '@/domain/primitives/time';

const WINDOW = 15 * SECOND;

/** Bytes a second over the last moments, whoever is doing the uploading. Null until that can be told. */
export function useSpeed(bytes: number, now: number, isRunning: boolean): number | null {
  const [samples, setSamples] = useState<{ bytes: number; at: number }[]>([]);
  const [first] = samples;
  const last = samples.at(-1);
  if (!isRunning && first) setSamples([]);
  if (isRunning && last?.at !== now) setSamples([...samples.filter(({ at }) => now - at < WINDOW), { bytes, at: now }]);
  return first && last && last.bytes > first.bytes
    ? (SECOND * (last.bytes - first.bytes)) / (last.at - first.at)
    : null;
}
