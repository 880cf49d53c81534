import { DAY } from '@/domain/primitives/time';
import type { ShelfItem } from './schema';
import type { Transaction } from './transaction';

export const SHELF_LIFE = 7 * DAY;

export function shelve(transaction: Transaction, content: ShelfItem['content']): void {
  const { newId, now } = transaction.environment;
  const item = { id: newId(), shelvedAt: now(), content };
  transaction.put('shelf', item.id, item);
}

/** Damaged entries were never sent, so they stay until the person dismisses them. */
export async function pruneShelf(transaction: Transaction): Promise<void> {
  const oldest = transaction.environment.now() - SHELF_LIFE;
  for (const item of await transaction.values('shelf')) {
    if (item.content.kind !== 'damaged' && item.shelvedAt < oldest) transaction.delete('shelf', item.id);
  }
}
