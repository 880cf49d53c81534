import { hasReached, isOutstanding } from '@/domain/messages/orders';
import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
import type { Directory } from './directory';
import type { Overlay } from './overlay';

/** An order or an urgent message, as the person who is asked has it. */
export interface OrderView extends Omit<RowOf<'order'>, 'kind' | 'id' | 'seq' | 'operationId' | 'lapsesAt'> {
  isOutstanding: boolean;
}

export type Answer = Pick<RowOf<'answer'>, 'state' | 'at' | 'arrivedAt'>;

/** How far an order's current wording has got with each of those asked. Null stands for not reached. */
export interface RollCall {
  wording: number;
  answers: { userId: string; answer: Answer | null }[];
}

function orderViewOf(row: RowOf<'order'>, { acknowledgements, ordersSeen }: Overlay): OrderView {
  const { channelId, messageId, position, threadId, needsAcknowledgement, urgent, wording, askedAt } = row;
  let { state, acknowledgedAt } = row;
  const waiting = acknowledgements.get(messageId);
  if (ordersSeen.get(messageId) === wording && !hasReached(state, 'seen')) state = 'seen';
  if (waiting?.wording === wording) [state, acknowledgedAt] = ['acknowledged', acknowledgedAt ?? waiting.at];
  const order = { channelId, messageId, position, threadId, needsAcknowledgement, urgent, wording, askedAt, state };
  return { ...order, acknowledgedAt, isOutstanding: isOutstanding(order) };
}

/** By the id of the message. */
export function orderViewsOf(directory: Directory, overlay: Overlay): ReadonlyMap<string, OrderView> {
  const rows = [...directory.order.values()].filter(
    ({ channelId, messageId }) =>
      (overlay.joined.get(channelId) ?? directory.membership.get(channelId)?.active) && !overlay.deleted.has(messageId),
  );
  return new Map(rows.map((row) => [row.messageId, orderViewOf(row, overlay)]));
}

/** By the id of the order. */
export function rollCallsOf(asked: Iterable<RowOf<'rollCall'>>, all: Iterable<RowOf<'answer'>>): Map<string, RollCall> {
  const byOrder = groupBy([...all], ({ messageId }) => messageId);
  const rollCallOf = ({ messageId, wording, userIds }: RowOf<'rollCall'>): RollCall => {
    const answers = new Map<string, Answer | null>(userIds.map((userId) => [userId, null]));
    for (const { userId, state, at, arrivedAt, ...row } of byOrder.get(messageId) ?? []) {
      if (row.wording !== wording || !answers.has(userId)) continue;
      if (row.left) answers.delete(userId);
      else answers.set(userId, { state, at, arrivedAt });
    }
    return { wording, answers: Array.from(answers, ([userId, answer]) => ({ userId, answer })) };
  };
  return new Map(Array.from(asked, (row) => [row.messageId, rollCallOf(row)]));
}
