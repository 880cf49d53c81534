import type { MembershipRecord } from '../db/tables';
import { messagesIn, requireMessageIn } from '../messages/queries';
import type { Commit } from '../sync/commit';
import type { Handler } from '../sync/handler';
import { publishMember, storeAndPublishMembership, sharesReadMarks, storeMembership } from './memberships';
import { findMembership } from './queries';

// A newcomer to a long channel has not received all of it, and must not make the server read all of it.
const MAX_TOLD_POSITIONS = 10_000;

// Marks go by the message's id. The position the device knew may mean another message after a restore.

export const markRead: Handler<'markRead'> = async ({ commit, viewer }, action) => {
  const { message, membership } = await requireMessageIn(commit.db, viewer, action);
  if (message.position <= membership.read_position) return;
  const advanced = { ...membership, read_position: message.position };
  await storeAndPublishMembership(commit, advanced);
  if (await sharesReadMarks(commit, viewer.userId)) await publishMember(commit, advanced);
};

/** Only authors hear of a delivery, once each, and not who received it. */
async function tellAuthors(commit: Commit, receiver: MembershipRecord, upTo: number): Promise<void> {
  const newestByAuthor = await messagesIn(commit.db, receiver)
    .select(({ fn }) => ['author_id', fn.max('position').as('position')])
    .where('position', '>', Math.max(receiver.received_position, upTo - MAX_TOLD_POSITIONS))
    .where('position', '<=', upTo)
    .where('author_id', '!=', receiver.user_id)
    .groupBy('author_id')
    .execute();
  for (const { author_id, position } of newestByAuthor) {
    const author = await findMembership(commit.db, author_id, receiver.channel_id);
    if (author && author.delivered_position < position) {
      await storeAndPublishMembership(commit, { ...author, delivered_position: position });
    }
  }
}

export const markDelivered: Handler<'markDelivered'> = async ({ commit, viewer }, action) => {
  const { message, membership } = await requireMessageIn(commit.db, viewer, action);
  if (message.position <= membership.received_position) return;
  await tellAuthors(commit, membership, message.position);
  await storeMembership(commit, { ...membership, received_position: message.position });
};
