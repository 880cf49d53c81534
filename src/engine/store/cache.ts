import { readOptions, updateSyncState } from './meta';
import { lastPageOf } from './pages';
import { pageKey } from './schema';
import type { Transaction } from './transaction';

const BYTES_PER_MEGABYTE = 1_000_000;
// Shedding a little more than needed keeps it from running every minute.
const SHED_TO_SHARE = 0.8;

export async function measureCache(transaction: Transaction): Promise<{ bytes: number; cap: number }> {
  const uses = await transaction.values('pageUse');
  const { cacheMegabytes } = await readOptions(transaction);
  return { bytes: uses.reduce((sum, use) => sum + use.bytes, 0), cap: cacheMegabytes * BYTES_PER_MEGABYTE };
}

/** Drops the pages used longest ago. Each channel keeps its newest two, so that it still opens offline. */
export async function shedPages(transaction: Transaction, targetBytes: number): Promise<void> {
  const channels = await transaction.values('channels');
  const lastPages = new Map(channels.map((channel) => [channel.channelId, lastPageOf(channel)]));
  const uses = (await transaction.values('pageUse')).sort((first, second) => first.usedAt - second.usedAt);

  const before = uses.reduce((sum, use) => sum + use.bytes, 0);
  let bytes = before;
  for (const use of uses) {
    if (bytes <= targetBytes) break;
    if (use.page >= (lastPages.get(use.channelId) ?? Infinity) - 1) continue;
    transaction.delete('pages', pageKey(use.channelId, use.page));
    transaction.delete('pageUse', pageKey(use.channelId, use.page));
    bytes -= use.bytes;
  }
  if (bytes < before) await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
}

export async function enforceCacheCap(transaction: Transaction): Promise<void> {
  const { bytes, cap } = await measureCache(transaction);
  if (bytes > cap) await shedPages(transaction, cap * SHED_TO_SHARE);
}

export async function markPagesUsed(transaction: Transaction, keys: string[]): Promise<void> {
  for (const key of keys) {
    const use = await transaction.get('pageUse', key);
    if (use) transaction.put('pageUse', key, { ...use, usedAt: transaction.environment.now() });
  }
}
