import type { ActionOf } from '@/domain/actions/action';
import { phrase } from '@/domain/language/phrase';
import { REMINDER_PAUSE, type OrderState } from '@/domain/messages/orders';
import { MINUTE } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { requireUnarchived } from '../channels/queries';
import { requireRights, rightsToAsk } from '../channels/rights';
import { messageEvents } from '../messages/events';
import { messageNotFound, requireStandingMessage } from '../messages/queries';
import { updateMessage } from '../messages/store-message';
import { readUser } from '../people/people';
import { advance, findLines } from '../roll-calls/answering';
import { askAgain } from '../roll-calls/asking';
import { findCurrentWording } from '../roll-calls/queries';
import { mayWatch } from '../roll-calls/watchers';
import type { Handler, OperationContext } from '../sync/commits/handler';

export function notAnOrder(): CodedError {
  return new CodedError('BAD_USER_INPUT', 'refusal.notAnOrder');
}

/** Returns false if that wording was not put to the viewer. */
async function answer(
  { commit, viewer, writtenAt }: OperationContext,
  action: ActionOf<'acknowledge' | 'markOrder'>,
  state: OrderState,
): Promise<boolean> {
  const { db, workspaceId } = commit;
  const message = await requireStandingMessage(db, viewer, action);
  if (message.wording === null) throw notAnOrder();
  // After a restore, its author may yet offer that edit again.
  if (action.wording > message.wording) throw messageNotFound();
  const wordings = await db
    .selectFrom('wordings')
    .selectAll()
    .where((row) => row.and({ workspace_id: workspaceId, message_id: message.id, wording: action.wording }))
    .execute();
  const lines = await findLines(db, wordings, [viewer.userId]);
  await advance(commit, lines, state, writtenAt);
  return lines.length > 0;
}

export const acknowledge: Handler<'acknowledge'> = async (context, action) => {
  if (!(await answer(context, action, 'acknowledged'))) throw new CodedError('FORBIDDEN', 'refusal.notAsked');
};

export const markOrder: Handler<'markOrder'> = async (context, action) => {
  await answer(context, action, action.state);
};

export const remind: Handler<'remind'> = async (context, action) => {
  const { commit, viewer } = context;
  const { db, workspaceId, now } = commit;
  const message = await requireStandingMessage(db, viewer, action);
  const [wording, person] = [await findCurrentWording(db, message), await readUser(db, viewer.userId)];
  if (!wording) throw notAnOrder();
  if (!mayWatch(person, wording)) throw new CodedError('FORBIDDEN', 'refusal.notOrderAuthor');
  requireRights(person, await requireUnarchived(db, workspaceId, action.channelId), rightsToAsk(message));
  if (message.reminded_at !== null && Math.abs(now - message.reminded_at) < REMINDER_PAUSE)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.remindedJustNow', { minutes: REMINDER_PAUSE / MINUTE }));
  await updateMessage(context, message, { reminded_at: now });
  await askAgain(commit, wording, wording.repeats_left);
  commit.emit(messageEvents, { type: 'asked', message });
};
