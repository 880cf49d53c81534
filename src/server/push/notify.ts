import { groupBy } from '@/domain/group-by';
import { mentionsIn } from '@/domain/mentions';
import { deservesAttention, noticeOf } from '@/domain/notifications';
import { settingsOf } from '../accounts/people';
import { requireChannel } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { Database, MembershipRecord, MessageRecord, Tables, UserRecord } from '../db/tables';
import { toMessageRow } from '../messages/message-row';
import { findMessage } from '../messages/queries';
import type { Services } from '../services';
import type { Commit } from '../sync/commit';

// A push holds 4,096 bytes once encrypted.
const MAX_PAYLOAD_BYTES = 3_900;

type Recipient = UserRecord &
  Pick<Tables['push_subscriptions'], 'endpoint' | 'p256dh' | 'auth' | 'time_zone'> &
  Pick<MembershipRecord, 'channel_id' | 'muted'>;

function findRecipients(db: Database, workspaceId: string, channelIds: string[]): Promise<Recipient[]> {
  return db
    .selectFrom('push_subscriptions')
    .innerJoin('users', 'users.id', 'push_subscriptions.user_id')
    .innerJoin('memberships', 'memberships.user_id', 'users.id')
    .selectAll('users')
    .select(['endpoint', 'p256dh', 'auth', 'time_zone', 'channel_id', 'muted'])
    .where('push_subscriptions.workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'channel_id', channelIds))
    .where('memberships.active', '=', 1)
    .execute();
}

async function notifyChannel(
  { db, push, now, log }: Services,
  { workspaceId, channelId }: { workspaceId: string; channelId: string },
  recipients: Recipient[],
  messages: MessageRecord[],
): Promise<void> {
  const channel = await requireChannel(db, workspaceId, channelId);
  const people = await db.selectFrom('users').select(['id', 'name']).where('workspace_id', '=', workspaceId).execute();
  const news = messages.map(({ id, author_id, text }) => ({ id, author_id, mentions: mentionsIn(text, people) }));

  const deliveries = recipients.map(async (recipient) => {
    const settings = settingsOf(recipient);
    const occasion = {
      settings,
      presence: recipient.presence,
      isMuted: recipient.muted === 1,
      isDirect: channel.participants !== null,
      now: now(),
      timeZone: recipient.time_zone,
    };
    // A backlog that arrives in one commit rings once for each channel.
    const newest = news.findLast(
      ({ author_id, mentions }) =>
        author_id !== recipient.id && deservesAttention({ ...occasion, isMention: mentions(recipient) }),
    );
    const current = newest && settings['notifications.desktop'] && (await findMessage(db, workspaceId, newest.id));
    if (!current || current.deleted) return;

    const row = toMessageRow(current);
    const authorName = people.find(({ id }) => id === row.authorId)?.name ?? '';
    const notice = noticeOf(row, {
      accountId: recipient.id,
      settings,
      authorName,
      channelName: channel.participants ? null : channel.name,
    });
    const whole = JSON.stringify({ ...notice, rows: [row] });
    const isAlive = await push.send(
      recipient,
      Buffer.byteLength(whole) <= MAX_PAYLOAD_BYTES ? whole : JSON.stringify(notice),
    );
    if (!isAlive) await db.deleteFrom('push_subscriptions').where('endpoint', '=', recipient.endpoint).execute();
  });
  for (const delivery of await Promise.allSettled(deliveries)) {
    if (delivery.status === 'rejected') log.warn({ err: delivery.reason }, 'A push was not delivered');
  }
}

/**
 * Only the process that made the commit pushes, once, however many serve the workspace.
 * A push is a courtesy and is not tried again: the message itself is safe in the feed.
 */
export async function notifyOfNewMessages(services: Services, { workspaceId, newMessages }: Commit): Promise<void> {
  const byChannel = groupBy(newMessages, ({ channel_id }) => channel_id);
  const recipients = await findRecipients(services.db, workspaceId, [...byChannel.keys()]);
  for (const [channelId, there] of groupBy(recipients, ({ channel_id }) => channel_id))
    await notifyChannel(services, { workspaceId, channelId }, there, byChannel.get(channelId) ?? []);
}
