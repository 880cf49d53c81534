import { hasReached, isOutstanding } from '@/domain/messages/orders';
import type { RowOf } from '@/domain/rows/row';
import { groupingBy } from '../base/grouping';
import { changesBetween, withChanges, type Change } from '../base/slot-map';
import type { Directory } from './directory';
import type { Overlay } from './overlay';
import { rememberLast } from './remember';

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
export function orderViewsOf(
  orders: Directory['order'],
  memberships: Directory['membership'],
  overlay: Overlay,
): ReadonlyMap<string, OrderView> {
  const rows = [...orders.values()].filter(
    ({ channelId, messageId }) =>
      (overlay.joined.get(channelId) ?? memberships.get(channelId)?.active) && !overlay.deleted.has(messageId),
  );
  return new Map(rows.map((row) => [row.messageId, orderViewOf(row, overlay)]));
}

type Line = RollCall['answers'][number];

interface Tally {
  asked: RowOf<'rollCall'>;
  rows: Directory['answer'];
  /** By person. Null stands for one who has left, and keeps their place. */
  lines: ReadonlyMap<string, Line | null>;
  rollCall: RollCall;
}

function lineOf(userId: string, wording: number, row?: RowOf<'answer'>): Change<Line | null> {
  if (row?.wording !== wording) return [userId, { userId, answer: null }];
  const { state, at, arrivedAt, left } = row;
  return [userId, left ? null : { userId, answer: { state, at, arrivedAt } }];
}

/** Goes on from `before` with the answers that have changed. */
function tallyOf(asked: RowOf<'rollCall'>, rows: Directory['answer'], before?: Tally): Tally {
  const { wording, userIds } = asked;
  const base = before?.asked === asked ? before : undefined;
  if (base?.rows === rows) return base;
  const known = base?.lines ?? new Map(userIds.map((userId) => [userId, { userId, answer: null }]));
  const changes = changesBetween(base?.rows, rows).flatMap(([id, row]) => {
    const userId = (row ?? base?.rows.get(id))?.userId ?? '';
    return known.has(userId) ? [lineOf(userId, wording, row)] : [];
  });
  const lines = withChanges<Line | null>(known, changes);
  return { asked, rows, lines, rollCall: { wording, answers: [...lines.values()].filter((line) => line !== null) } };
}

type RollCalls = ReadonlyMap<string, RollCall>;

/** Returns a function that gives the roll calls by the id of the order, and looks at each answer once. */
export function createRollCalls(): (asked: Directory['rollCall'], answers: Directory['answer']) => RollCalls {
  const answersFor = groupingBy<RowOf<'answer'>>(({ messageId }) => messageId);
  const noAnswers: Directory['answer'] = new Map();
  let tallies = new Map<string, Tally>();
  return rememberLast((asked, answers) => {
    const [before, byOrder] = [tallies, answersFor(answers)];
    tallies = new Map();
    for (const row of asked.values())
      tallies.set(row.messageId, tallyOf(row, byOrder.get(row.messageId) ?? noAnswers, before.get(row.messageId)));
    return new Map(Array.from(tallies, ([id, { rollCall }]) => [id, rollCall]));
  });
}

/** By the id of the order. */
export function rollCallsOf(asked: RowOf<'rollCall'>[], answers: RowOf<'answer'>[]): RollCalls {
  const byId = <Row extends { id: string }>(rows: Row[]): Map<string, Row> => new Map(rows.map((row) => [row.id, row]));
  return createRollCalls()(byId(asked), byId(answers));
}
