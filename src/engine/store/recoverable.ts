import { DAY } from '@/domain/primitives/time';
import type { Recoverable } from './schema';
import type { Transaction } from './transaction';

export const RECOVERABLE_FOR = 7 * DAY;

export function keepRecoverable(transaction: Transaction, content: Recoverable['content']): void {
  const { newId, now } = transaction.environment;
  const item = { id: newId(), shelvedAt: now(), content };
  transaction.put('shelf', item.id, item);
}

/** Damaged entries were never sent, so they stay until the person dismisses them. */
export async function pruneRecoverable(transaction: Transaction): Promise<void> {
  const oldest = transaction.environment.now() - RECOVERABLE_FOR;
  for (const item of await transaction.values('shelf')) {
    if (item.content.kind !== 'damaged' && item.shelvedAt < oldest) transaction.delete('shelf', item.id);
  }
}
