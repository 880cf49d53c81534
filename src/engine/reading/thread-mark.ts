import { isPresumedExpired } from '@/domain/messages/expiry';
import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { clipSpans, coversPosition, joinSpans, type Span } from '../base/spans';
import { queueAction } from '../queue/actions';
import { readPage } from '../store/pages';
import type { Transaction } from '../store/transaction';

interface FollowedThread {
  channelId: string;
  threadId: string;
  /** The number of the last reply read, with any mark that waits. */
  readPosition: number;
}

/** The last of the replies after the mark that are all seen, deleted, imported or the person's own (G12). */
async function findLastRead(
  transaction: Transaction,
  { channelId, threadId, readPosition }: FollowedThread,
  seen: Span[],
): Promise<MessageRow | undefined> {
  const { accountId } = transaction.environment;
  let last: MessageRow | undefined;
  let held: MessageRow[] = [];
  for (let number = readPosition + 1; ; number++) {
    const page = pageOf(number);
    if (!last || page > pageOf(number - 1))
      held = (await readPage(transaction, { channelId, threadId, page }))?.messages ?? [];
    const reply = held.find(({ replyNumber }) => replyNumber === number);
    const needsNoReading = reply?.deleted || reply?.imported || reply?.authorId === accountId;
    if (!reply || isPresumedExpired(reply) || !(needsNoReading || coversPosition(seen, number))) return last;
    last = reply;
  }
}

/** Records that the replies with these numbers have been on screen, and moves the thread's mark over them. */
export async function markRepliesSeen(transaction: Transaction, thread: FollowedThread, spans: Span[]): Promise<void> {
  const { channelId, threadId } = thread;
  const channel = await transaction.get('channels', channelId);
  if (!channel) return;
  const { [threadId]: before = [], ...others } = channel.seenReplies ?? {};
  const seen = joinSpans([...before, ...spans]);
  const last = await findLastRead(transaction, thread, seen);
  const position = last?.replyNumber ?? thread.readPosition;
  if (last)
    await queueAction(transaction, { kind: 'markThreadRead', channelId, threadId, messageId: last.id, position });
  const beyond = clipSpans(seen, position + 1);
  const seenReplies = beyond.length > 0 ? { ...others, [threadId]: beyond } : others;
  transaction.put('channels', channelId, { ...channel, seenReplies });
}
