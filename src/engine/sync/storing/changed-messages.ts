import { groupBy } from '@/domain/primitives/group-by';
import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { pageKey, parsePageKey, type PageRef } from '../../store/keys';
import { joinParts, withParts, type MessagePart } from '../../store/message-parts';
import { readPage, writePage } from '../../store/pages';
import type { Transaction } from '../../store/transaction';

/** A thread's page can outlast the channel's page that had the same reply. */
async function findInThread(transaction: Transaction, part: MessagePart | undefined): Promise<MessageRow | undefined> {
  if (!part?.threadId) return undefined;
  const { channelId, threadId, replyNumber = 0, messageId } = part;
  const page = await readPage(transaction, { channelId, threadId, page: pageOf(replyNumber) });
  return page?.messages.find(({ id }) => id === messageId);
}

async function changedInPage(transaction: Transaction, ref: PageRef, parts: MessagePart[]): Promise<MessageRow[]> {
  if (!(await transaction.get('channels', ref.channelId))) return [];
  const page = (await readPage(transaction, ref)) ?? { whole: false, messages: [] };
  const changed: MessageRow[] = [];
  const early: MessagePart[] = [];
  for (const [messageId, own] of groupBy(parts, (part) => part.messageId)) {
    const held = page.messages.find(({ id }) => id === messageId) ?? (await findInThread(transaction, own.at(-1)));
    const merged = held && withParts(held, own);
    if (!merged) early.push(...own);
    else if (merged !== held) changed.push(merged);
  }
  if (early.length > 0) writePage(transaction, ref, { ...page, early: joinParts([...(page.early ?? []), ...early]) });
  return changed;
}

/** The held messages that these parts change, for the caller to store. The other parts wait in their messages' pages. */
export async function changedMessages(transaction: Transaction, parts: MessagePart[]): Promise<MessageRow[]> {
  const byPage = groupBy(parts, ({ channelId, position }) => pageKey(channelId, pageOf(position)));
  const changing = Array.from(byPage, ([key, inPage]) => changedInPage(transaction, parsePageKey(key), inPage));
  return (await Promise.all(changing)).flat();
}
