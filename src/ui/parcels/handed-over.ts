import { isInTrouble, type OutboxItem } from '@/engine/view/outbox-view';

/** When a change that still waits left in a parcel, if it did. */
export function handedOverAt(item: OutboxItem | null): number | undefined {
  return item && !isInTrouble(item) ? item.entry.parcelledAt : undefined;
}
