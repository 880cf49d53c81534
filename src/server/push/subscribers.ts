import { indexPeople, mentionsIn } from '@/domain/messages/mentions';
import { interestOf, noticeOf, pickFromBacklog, wordNotice, type Interest } from '@/domain/messages/notifications';
import { groupBy } from '@/domain/primitives/group-by';
import { requireChannel } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MembershipRecord, MessageRecord, Tables, UserRecord } from '../db/tables';
import { english } from '../language/wording';
import { settingsOf } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { toMessageRow } from '../sync/feed/message-row';
import type { PushService } from './push-service';

export interface PushServices extends CoreServices {
  push: PushService;
}

/** One subscribed device of one member of a channel. */
export type Recipient = UserRecord &
  Pick<Tables['push_subscriptions'], 'endpoint' | 'p256dh' | 'auth' | 'time_zone'> &
  Pick<MembershipRecord, 'channel_id' | 'muted' | 'read_position'>;

function findRecipients(db: Database, workspaceId: string, channelIds: string[]): Promise<Recipient[]> {
  return db
    .selectFrom('push_subscriptions')
    .innerJoin('users', 'users.id', 'push_subscriptions.user_id')
    .innerJoin('memberships', 'memberships.user_id', 'users.id')
    .selectAll('users')
    .select(['endpoint', 'p256dh', 'auth', 'time_zone', 'channel_id', 'muted', 'read_position'])
    .where('push_subscriptions.workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'channel_id', channelIds))
    .where('memberships.active', '=', 1)
    .execute();
}

/** The devices that may get a push from one channel. */
export class Subscribers {
  private constructor(
    private readonly services: PushServices,
    private readonly channel: ChannelRecord,
    private readonly recipients: Recipient[],
    private readonly names: Map<string, string>,
    private readonly mentionsById: Map<string, ReturnType<typeof mentionsIn>>,
    private readonly pace: () => Promise<void>,
  ) {}

  /** Each channel of these messages that has a subscribed member, with its share of the messages. */
  static async *of(
    services: PushServices,
    workspaceId: string,
    messages: MessageRecord[],
  ): AsyncGenerator<[Subscribers, MessageRecord[]]> {
    const { db } = services;
    const byChannel = groupBy(messages, ({ channel_id }) => channel_id);
    const recipients = await findRecipients(db, workspaceId, [...byChannel.keys()]);
    if (recipients.length === 0) return;
    const people = await db
      .selectFrom('users')
      .select(['id', 'name'])
      .where('workspace_id', '=', workspaceId)
      .execute();
    const names = new Map(people.map(({ id, name }) => [id, name]));
    const index = indexPeople(people);
    const pace = services.turns.pacer(workspaceId);
    for (const [channelId, there] of groupBy(recipients, ({ channel_id }) => channel_id)) {
      const inChannel = byChannel.get(channelId) ?? [];
      const mentions = new Map<string, ReturnType<typeof mentionsIn>>();
      for (const { id, text } of inChannel) {
        await pace();
        mentions.set(id, mentionsIn(text, index));
      }
      const channel = await requireChannel(db, workspaceId, channelId);
      yield [new Subscribers(services, channel, there, names, mentions, pace), inChannel];
    }
  }

  /** Lets requests in between, since encrypting for a thousand devices takes seconds. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Recipient> {
    for (const recipient of this.recipients) {
      await this.pace();
      if (settingsOf(recipient)['notifications.desktop']) yield recipient;
    }
  }

  interestAt(now: number, recipient: Recipient): Interest {
    return interestOf({
      settings: settingsOf(recipient),
      presence: recipient.presence,
      isMuted: recipient.muted === 1,
      isDirect: this.channel.participants !== null,
      now,
      timeZone: recipient.time_zone,
    });
  }

  /** The one of these messages that the recipient would be told of, if any. Their own and those they have read do not count. */
  pick(
    recipient: Recipient,
    messages: MessageRecord[],
    interest: Interest,
  ): { message: MessageRecord; isMention: boolean } | undefined {
    return pickFromBacklog(
      messages.filter(({ author_id, position }) => author_id !== recipient.id && position > recipient.read_position),
      interest,
      ({ id }) => this.mentionsById.get(id)?.(recipient) ?? false,
    );
  }

  /** A push is a courtesy and is not tried again: the message itself is safe in the feed. */
  async push(recipient: Recipient, message: MessageRecord, isMention: boolean): Promise<void> {
    const { db, push, now, log } = this.services;
    const row = toMessageRow(message);
    const notice = noticeOf(row, {
      accountId: recipient.id,
      settings: settingsOf(recipient),
      authorName: this.names.get(row.authorId) ?? '',
      channelName: this.channel.participants ? null : this.channel.name,
      isMention,
    });
    try {
      const isAlive = await push.send(recipient, { ...wordNotice(notice, english), rows: [row] }, now());
      if (!isAlive) await db.deleteFrom('push_subscriptions').where('endpoint', '=', recipient.endpoint).execute();
    } catch (error) {
      log.warn({ err: error }, 'A push was not delivered');
    }
  }
}
