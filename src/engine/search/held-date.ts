import { showsInChannel } from '@/domain/messages/threads';
import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { keysStartingWith, pageKey } from '../store/keys';
import { unpackPage } from '../store/pages';
import type { Transaction } from '../store/transaction';
import type { ChannelView } from '../view/channel-view';

type ReadPage = (page: number) => Promise<MessageRow[]>;

/** The highest position that is known to have arrived before `time`, or 0. */
async function lastPositionBefore(pages: number[], read: ReadPage, time: number): Promise<number> {
  let [low, high, position] = [0, pages.length, 0];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const earlier = (await read(pages[middle] ?? 0)).findLast(({ arrivedAt }) => arrivedAt < time);
    if (earlier) [low, position] = [middle + 1, earlier.position];
    else high = middle;
  }
  return position;
}

/**
 * The id of the first message that a channel shows from `time` on, else of the last one before, or null if it shows
 * none. Undefined if the device lacks a message that could be the answer.
 */
export async function findHeldMessageAtTime(
  transaction: Transaction,
  channel: ChannelView,
  time: number,
): Promise<string | null | undefined> {
  if (!channel.hasHistory) return undefined;
  const uses = await transaction.values('pageUse', keysStartingWith(`${channel.id}:`));
  const pages = uses.filter(({ threadId }) => threadId === undefined).map(({ page }) => page);
  pages.sort((first, second) => first - second);
  const unpacked = new Map<number, MessageRow[]>();
  const read: ReadPage = async (page) => {
    const messages =
      unpacked.get(page) ?? unpackPage(await transaction.get('pages', pageKey(channel.id, page)))?.messages;
    unpacked.set(page, messages ?? []);
    return messages ?? [];
  };

  const before = await lastPositionBefore(pages, read, time);
  const lastPosition = Math.max(before, channel.latest?.position ?? 0);
  for (const direction of [1, -1]) {
    for (let at = direction > 0 ? before + 1 : before; at >= 1 && at <= lastPosition; at += direction) {
      const message = (await read(pageOf(at))).find(({ position }) => position === at);
      if (!message) return undefined;
      if (!message.deleted && showsInChannel(message)) return message.id;
    }
  }
  return null;
}
