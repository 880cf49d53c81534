import { parcelsOf, tabCourier } from '@/browser/parcels/tab-parcels';
import { isCarried, type BagItem } from '@/engine/parcels/bag-item';
import type { Parcels } from '@/engine/parcels/parcels';
import { useEngine } from '../engine-context';
import { useObservable } from '../kit/hooks';

export function useParcels(): Parcels {
  return parcelsOf(useEngine());
}

/** The parcels and answers that this browser carries for others. Undefined until the bag has been read. */
export function useCarried(): BagItem[] | undefined {
  return useObservable(tabCourier().bag.items)?.filter(isCarried);
}
