import type { MembershipRecord } from '../db/tables';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { storeAndPublishMembership } from './memberships';
import { requireMembership } from './queries';

async function changeOwnMembership(
  context: OperationContext,
  channelId: string,
  changes: Partial<Pick<MembershipRecord, 'muted' | 'silent' | 'favourite'>>,
): Promise<void> {
  const membership = await requireMembership(context.commit.db, context.viewer, channelId);
  await storeAndPublishMembership(context, { ...membership, ...changes });
}

export const setNotificationLevel: Handler<'setNotificationLevel'> = (context, { channelId, level }) =>
  changeOwnMembership(context, channelId, {
    muted: Number(level !== 'everything'),
    silent: Number(level === 'nothing'),
  });

export const muteChannel: Handler<'muteChannel'> = (context, { channelId, muted }) =>
  changeOwnMembership(context, channelId, { muted: Number(muted), silent: 0 });

export const setFavourite: Handler<'setFavourite'> = (context, { channelId, favourite }) =>
  changeOwnMembership(context, channelId, { favourite: Number(favourite) });
