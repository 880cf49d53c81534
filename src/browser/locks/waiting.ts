import type { BagItem } from '@/engine/parcels/bag';

/** What a locked account's standby parcel holds, and what has become of it. */
export interface Waiting {
  count: number;
  /** Those among them that cannot go until their author unlocks. */
  held: number;
  deliveredAt: number | null;
  isRefused: boolean;
}

/** By account. */
export function waitingIn(items: BagItem[]): ReadonlyMap<string, Waiting> {
  return new Map(
    items.flatMap(({ standby, label }): [string, Waiting][] => {
      if (!standby) return [];
      const isRefused = label.kind === 'answer' && label.refusal !== undefined;
      const deliveredAt = label.kind === 'answer' && !isRefused ? label.madeAt : null;
      return [[label.accountId, { count: standby.count, held: standby.held, deliveredAt, isRefused }]];
    }),
  );
}
