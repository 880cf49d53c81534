import { tabMeter } from '@/browser/meter/tab-meter';
import type { Usage } from '@/engine/meter/usage';
import { useObservable } from '../kit/hooks';

/** Undefined until the meter has been read. */
export function useUsage(): Usage | undefined {
  return useObservable(tabMeter().usage);
}
