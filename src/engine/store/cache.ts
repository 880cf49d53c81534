import { groupBy } from '@/domain/primitives/group-by';
import { pageOf } from '@/domain/rows/pages';
import { keepsFile, keptPlaces } from './kept';
import { keyOfPage, pageKey, type PageRef, type Place } from './keys';
import { readOptions, updateSyncState } from './meta';
import { readPage, writePage } from './pages';
import { deletePieces } from './pieces';
import type { DeviceOptions } from './schema';
import type { Transaction } from './transaction';

const BYTES_PER_MEGABYTE = 1_000_000;
// Shedding a little more than needed keeps it from running every minute.
const SHED_TO_SHARE = 0.8;

type Use = { bytes: number; usedAt: number } & ({ fileId: string } | PageRef);

/** What is kept offline is left out, so it neither counts against the cap nor is shed (G14). */
async function readUses(transaction: Transaction): Promise<Use[]> {
  const [pages, files, options] = await Promise.all([
    transaction.values('pageUse'),
    transaction.values('heldFiles'),
    readOptions(transaction),
  ]);
  const isKept = keepsFile(options);
  return [
    ...pages.filter(({ channelId }) => !options.keptChannels.includes(channelId)),
    ...files.filter((file) => !isKept(file)).map(({ id, size, usedAt }) => ({ fileId: id, bytes: size, usedAt })),
  ];
}

function totalOf(uses: Use[]): number {
  return uses.reduce((sum, use) => sum + use.bytes, 0);
}

export function cacheCapOf({ cacheMegabytes }: DeviceOptions): number {
  return cacheMegabytes * BYTES_PER_MEGABYTE;
}

export async function measureCache(transaction: Transaction): Promise<{ bytes: number; cap: number }> {
  const cap = cacheCapOf(await readOptions(transaction));
  return { bytes: totalOf(await readUses(transaction)), cap };
}

export function dropHeldFile(transaction: Transaction, id: string): void {
  transaction.delete('heldFiles', id);
  deletePieces(transaction, id);
}

/** The files beyond the newest that fit in `room`. */
function findSurplusFiles(uses: Use[], room: number): Set<Use> {
  const surplus = new Set<Use>();
  let left = room;
  for (const file of uses.filter((use) => 'fileId' in use).sort((first, second) => second.usedAt - first.usedAt)) {
    if (file.bytes > left) surplus.add(file);
    else left -= file.bytes;
  }
  return surplus;
}

/** Drops all of a page but its kept messages. Returns the bytes that this frees. */
async function shedPage(transaction: Transaction, use: Use & PageRef, kept: Place[] = []): Promise<number> {
  const held = kept.length > 0 ? (await readPage(transaction, use))?.messages : undefined;
  const messages = held?.filter((message) => kept.some(({ position }) => position === message.position)) ?? [];
  if (messages.length === held?.length) return 0;
  if (messages.length > 0) return use.bytes - writePage(transaction, use, { whole: false, messages });
  transaction.delete('pages', keyOfPage(use));
  transaction.delete('pageUse', keyOfPage(use));
  return use.bytes;
}

/** Drops the pages and files used longest ago. Each channel keeps the two pages that it opens with, and any later. */
export async function shedCache(transaction: Transaction, targetBytes: number): Promise<void> {
  const channels = await transaction.values('channels');
  const lastPages = new Map(
    channels.map(({ channelId, latest, latestShown }) => [channelId, pageOf((latestShown ?? latest)?.position ?? 0)]),
  );
  const places = keptPlaces(await transaction.values('rows'), channels, await readOptions(transaction));
  const kept = groupBy(places, ({ channelId, position }) => pageKey(channelId, pageOf(position)));
  const uses = await readUses(transaction);
  // Files may have half the cap. Beyond that they go first, or one video would cost years of messages.
  const surplus = findSurplusFiles(uses, targetBytes / SHED_TO_SHARE / 2);
  uses.sort(
    (first, second) => Number(surplus.has(second)) - Number(surplus.has(first)) || first.usedAt - second.usedAt,
  );

  let bytes = totalOf(uses);
  let hasDroppedPages = false;
  for (const use of uses) {
    if (bytes <= targetBytes) break;
    if ('fileId' in use) {
      dropHeldFile(transaction, use.fileId);
      bytes -= use.bytes;
    } else if (use.threadId !== undefined || use.page < (lastPages.get(use.channelId) ?? Infinity) - 1) {
      const freed = await shedPage(transaction, use, kept.get(keyOfPage(use)));
      hasDroppedPages ||= freed > 0;
      bytes -= freed;
    }
  }
  if (hasDroppedPages) await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
}

export async function enforceCacheCap(transaction: Transaction): Promise<void> {
  const { bytes, cap } = await measureCache(transaction);
  if (bytes > cap) await shedCache(transaction, cap * SHED_TO_SHARE);
}

export async function markPagesUsed(transaction: Transaction, keys: string[]): Promise<void> {
  for (const key of keys) {
    const use = await transaction.get('pageUse', key);
    if (use) transaction.put('pageUse', key, { ...use, usedAt: transaction.environment.now() });
  }
}
