import { EXPIRED, isExpired, isGone, isPresumedExpired } from '@/domain/messages/expiry';
import { downloadableIdsOf } from '@/domain/messages/files';
import { pageOf } from '@/domain/rows/pages';
import { plainMessage } from '@/domain/rows/plain-message';
import type { MessageRow } from '@/domain/rows/row';
import { joinSpans, spansOf, subtractSpans, type Span } from '../base/spans';
import { gapsOf } from '../reading/unread';
import { dropHeldFile } from '../store/cache';
import type { Cutoff } from '../store/cutoffs';
import { keysStartingWith, rowKey } from '../store/keys';
import { updateSyncState } from '../store/meta';
import { readPage, writePage } from '../store/pages';
import type { ChannelState } from '../store/schema';
import type { Transaction } from '../store/transaction';

// A device that is out of touch cannot know of a later hold, a longer rule or a new pin, or that its clock is wrong.
// So what it removes is only presumed expired, and once it is back it fetches whatever the server has kept (G5).

/** It keeps its `seq`, so the server's row replaces it. */
function blankOf(message: MessageRow, before: number): MessageRow {
  const { kind, id, seq, position, channelId, authorId, writtenAt, arrivedAt } = message;
  const { threadId, replyNumber, alsoInChannel, thread } = message;
  return {
    ...plainMessage,
    ...{ kind, id, seq, position, channelId, authorId, writtenAt, arrivedAt, threadId, replyNumber, alsoInChannel },
    thread: thread && thread.lastReplyAt < before ? { ...thread, count: 0 } : thread,
    text: '',
    deleted: true,
    content: { ...EXPIRED, presumed: true },
  };
}

async function readExemptIds(transaction: Transaction, channelId: string): Promise<Set<string | undefined>> {
  const rows = await transaction.values('rows', keysStartingWith(rowKey('pin', `${channelId}:`)));
  return new Set(rows.flatMap((row) => (row.kind === 'pin' ? [row.messageId, row.nextRevision?.messageId] : [])));
}

export async function presumeExpired(
  transaction: Transaction,
  channel: ChannelState,
  { days, before }: Cutoff,
): Promise<void> {
  const { channelId, latest, latestShown, presumed } = channel;
  const exemptIds = await readExemptIds(transaction, channelId);
  const isDue = (message: MessageRow): boolean =>
    !isGone(message) &&
    !exemptIds.has(message.id) &&
    (isExpired(message) ? (message.thread?.lastReplyAt ?? 0) : message.arrivedAt) < before;
  const positions: number[] = [];
  const expire = (message: MessageRow): MessageRow => {
    if (!isDue(message)) return message;
    positions.push(message.position);
    for (const id of downloadableIdsOf(message)) dropHeldFile(transaction, id);
    return blankOf(message, before);
  };

  const uses = await transaction.values('pageUse', keysStartingWith(`${channelId}:`));
  const held = spansOf(uses.flatMap(({ threadId, page }) => (threadId ? [] : page)));
  const pages: Span[] = [...(presumed?.pages ?? [])];
  for (const use of uses.filter(({ oldestAt }) => (oldestAt ?? 0) < before)) {
    const page = await readPage(transaction, use);
    if (!page?.messages.some(isDue)) continue;
    const messages = page.messages.map(expire);
    writePage(transaction, use, { ...page, messages });
    if (use.threadId || !page.whole) continue;
    if (use.page < pageOf(latest?.position ?? 0) && messages.every(isGone)) pages.push([use.page, use.page]);
    // The earlier pages that the device lacks are older still.
    if (messages[0] && isExpired(messages[0])) pages.push(...subtractSpans([[0, use.page - 1]], held));
  }
  const newest = { latest: latest && expire(latest), latestShown: latestShown && expire(latestShown) };
  if (positions.length === 0) return;
  const all = joinSpans([...(presumed?.positions ?? []), ...spansOf(positions)]);
  transaction.put('channels', channelId, {
    ...channel,
    ...newest,
    presumed: { days, positions: all, pages: joinSpans(pages) },
  });
}

/** Turns what the feed has not confirmed into gaps, which are then fetched. */
export async function takeBackPresumed(
  transaction: Transaction,
  { presumed, ...channel }: ChannelState,
): Promise<void> {
  if (!presumed) return;
  const { channelId, latest, latestShown, waitsUpTo = 0, receivedPosition } = channel;
  const unconfirmed = [latest, latestShown].flatMap((each) => (each && isPresumedExpired(each) ? each.position : []));
  const touched = presumed.positions.map(([first, last]): Span => [pageOf(first), pageOf(last)]);
  for (const use of await transaction.values('pageUse', keysStartingWith(`${channelId}:`))) {
    const mayHaveAny =
      use.threadId !== undefined || touched.some(([first, last]) => first <= use.page && use.page <= last);
    const page = mayHaveAny ? await readPage(transaction, use) : undefined;
    if (!page?.messages.some(isPresumedExpired)) continue;
    unconfirmed.push(...page.messages.filter(isPresumedExpired).map(({ position }) => position));
    writePage(transaction, use, { ...page, messages: page.messages.filter((each) => !isPresumedExpired(each)) });
  }
  const lacking = spansOf(unconfirmed);
  transaction.put('channels', channelId, {
    ...channel,
    gaps: joinSpans([...gapsOf(channel), ...lacking]),
    waitsUpTo: Math.max(waitsUpTo, lacking.at(-1)?.[1] ?? 0),
    receivedPosition: Math.min(receivedPosition, (lacking[0]?.[0] ?? Infinity) - 1),
  });
  await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
}
