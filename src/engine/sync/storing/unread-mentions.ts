import { indexNamesakes, mentionsUser } from '@/domain/messages/mentioned';
import { hasSigil } from '@/domain/messages/mentions';
import { showsInChannel } from '@/domain/messages/threads';
import type { MessageRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { keysStartingWith, rowKey } from '../../store/keys';
import type { ChannelState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';

async function findMentioning(transaction: Transaction, messages: MessageRow[]): Promise<MessageRow[]> {
  // Only a message from before mentions were stored goes by the people's names.
  const needsNames = messages.some(({ mentions }) => mentions === undefined);
  const rows = needsNames ? await transaction.values('rows', keysStartingWith(rowKey('person', ''))) : [];
  const namesakes = indexNamesakes(rows.filter((row) => row.kind === 'person'));
  return messages.filter((message) => mentionsUser(message, transaction.environment.accountId, () => namesakes));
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
    ({ position, authorId, text, imported }) =>
      position > readPosition && authorId !== accountId && !imported && hasSigil(text, '@'),
  );
  if (candidates.length > 0)
    for (const { position } of await findMentioning(transaction, candidates.filter(showsInChannel)))
      positions.add(position);
  return [...positions]
    .filter((position) => position > readPosition)
    .sort((first, second) => first - second)
    .slice(-limits.unreadPositions);
}
