import { ROLL_CALL_LIFE } from '@/domain/messages/orders';
import type { RowOf } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import type { AnswerRecord, WordingRecord } from '../db/tables';
import type { Publication } from '../sync/commits/commit';
import { isUnanswered } from './queries';

type AnswerRow = Omit<RowOf<'answer'>, 'seq'>;
type RollCallRow = Omit<RowOf<'rollCall'>, 'seq'>;

function targetOf({ channel_id, message_id }: WordingRecord): { channelId: string; messageId: string } {
  return { channelId: channel_id, messageId: message_id };
}

/** That of its `order` rows and of its `rollCall` rows. */
export function rowIdOf(wording: WordingRecord): string {
  return messageRowId(targetOf(wording));
}

export function answerRowId(wording: WordingRecord, userId: string): string {
  return `${rowIdOf(wording)}:${userId}`;
}

export function orderPublication(wording: WordingRecord, answer: AnswerRecord): Publication {
  return {
    ownerId: answer.user_id,
    row: {
      kind: 'order',
      id: rowIdOf(wording),
      ...targetOf(wording),
      position: wording.position,
      threadId: wording.thread_id ?? undefined,
      needsAcknowledgement: wording.needs_acknowledgement === 1,
      urgent: wording.urgent === 1,
      wording: wording.wording,
      state: answer.state,
      acknowledgedAt: answer.state === 'acknowledged' ? answer.given_at : null,
      askedAt: wording.asked_at,
      lapsesAt: isUnanswered(wording, answer) ? null : (answer.arrived_at ?? 0) + ROLL_CALL_LIFE,
    },
  };
}

export function rollCallRow(wording: WordingRecord, asked: AnswerRecord[]): RollCallRow {
  return {
    kind: 'rollCall',
    id: rowIdOf(wording),
    ...targetOf(wording),
    position: wording.position,
    wording: wording.wording,
    userIds: asked.map(({ user_id }) => user_id),
    lapsesAt: wording.arrived_at + ROLL_CALL_LIFE,
  };
}

export function answerRow(wording: WordingRecord, answer: AnswerRecord): AnswerRow {
  return {
    kind: 'answer',
    id: answerRowId(wording, answer.user_id),
    ...targetOf(wording),
    userId: answer.user_id,
    wording: wording.wording,
    state: answer.state,
    at: answer.given_at ?? 0,
    arrivedAt: answer.arrived_at ?? 0,
    left: answer.has_left === 1 || undefined,
    lapsesAt: wording.arrived_at + ROLL_CALL_LIFE,
  };
}

/** Whoever is not reached has no row. */
export function wholeRollCall(wording: WordingRecord, asked: AnswerRecord[]): (RollCallRow | AnswerRow)[] {
  const reached = asked.filter(({ state }) => state !== 'notReached');
  return [rollCallRow(wording, asked), ...reached.map((answer) => answerRow(wording, answer))];
}
