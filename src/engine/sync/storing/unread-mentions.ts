import { hasSigil, indexPeople, mentionsIn } from '@/domain/messages/mentions';
import type { MessageRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { keysStartingWith, rowKey } from '../../store/keys';
import { readRow } from '../../store/rows';
import type { ChannelState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';

async function findMentioning(transaction: Transaction, messages: MessageRow[]): Promise<MessageRow[]> {
  if (messages.length === 0) return [];
  const me = await readRow(transaction, 'person', transaction.environment.accountId);
  if (!me) return [];
  // Everybody is read only to rule out a longer name that begins with this one.
  const meAlone = indexPeople([me]);
  const likely = messages.filter(({ text }) => mentionsIn(text, meAlone)(me));
  if (likely.length === 0) return [];
  const rows = await transaction.values('rows', keysStartingWith(rowKey('person', '')));
  const people = indexPeople(rows.filter((row) => row.kind === 'person'));
  return likely.filter(({ text }) => mentionsIn(text, people)(me));
}

/** The channel's `mentionPositions` once these new or changed messages are stored. */
export async function mentionPositionsAfter(
  transaction: Transaction,
  { mentionPositions = [] }: ChannelState,
  messages: MessageRow[],
  readPosition: number,
): Promise<number[]> {
  const { accountId } = transaction.environment;
  const positions = new Set(mentionPositions);
  if (positions.size > 0) for (const { position } of messages) positions.delete(position);
  const candidates = messages.filter(
    ({ position, authorId, text }) => position > readPosition && authorId !== accountId && hasSigil(text, '@'),
  );
  for (const { position } of await findMentioning(transaction, candidates)) positions.add(position);
  return [...positions]
    .filter((position) => position > readPosition)
    .sort((first, second) => first - second)
    .slice(-limits.unreadPositions);
}
