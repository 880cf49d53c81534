import { indexNamesakes, mentionsUser, resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import type { NameIndex } from '@/domain/messages/mentions';
import { interestOf, noticeOf, pickFromBacklog, wordNotice, type Interest } from '@/domain/messages/notifications';
import { showsInChannel } from '@/domain/messages/threads';
import { groupBy } from '@/domain/primitives/group-by';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import type { MessageRow } from '@/domain/rows/row';
import { levelOf } from '@/domain/workspace/notification-level';
import { findFollows, type Follow } from '../attention/follows';
import { requireChannel } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MembershipRecord, MessageRecord, Tables, UserRecord } from '../db/tables';
import { english } from '../language/wording';
import { listNames, settingsOf } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { toMessageRow } from '../sync/feed/message-row';
import type { PushService } from './push-service';

export interface PushServices extends CoreServices {
  push: PushService;
}

/** One subscribed device of one member of a channel. */
export type Recipient = UserRecord & { device_time_zone: string } & Pick<
    Tables['push_subscriptions'],
    'endpoint' | 'p256dh' | 'auth'
  > &
  Pick<MembershipRecord, 'channel_id' | 'muted' | 'silent' | 'read_position'>;

function findRecipients(db: Database, workspaceId: string, channelIds: string[]): Promise<Recipient[]> {
  return db
    .selectFrom('push_subscriptions')
    .innerJoin('users', 'users.id', 'push_subscriptions.user_id')
    .innerJoin('memberships', 'memberships.user_id', 'users.id')
    .selectAll('users')
    .select(['endpoint', 'p256dh', 'auth', 'push_subscriptions.time_zone as device_time_zone'])
    .select(['channel_id', 'muted', 'silent', 'read_position'])
    .where('push_subscriptions.workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'channel_id', channelIds))
    .where('memberships.active', '=', 1)
    .execute();
}

/** A reply that only its thread shows goes by that thread's mark, since the channel's passes over it unseen. */
export function hasRead(message: MessageRow, readPosition: number, follow: Follow | undefined): boolean {
  if (follow?.following && follow.read_number >= (message.replyNumber ?? 0)) return true;
  return showsInChannel(message) && readPosition >= message.position;
}

/** What one round knows of all its channels. */
interface Round {
  names: Map<string, string>;
  namesakes: NameIndex<Mentioned>;
  /** By thread and person. */
  follows: Map<string, Follow>;
  pace: () => Promise<void>;
}

/** The devices that may get a push from one channel. */
export class Subscribers {
  private constructor(
    private readonly services: PushServices,
    private readonly channel: ChannelRecord,
    private readonly recipients: Recipient[],
    private readonly round: Round,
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
    const people = await listNames(db, workspaceId);
    const threadIds = [...new Set(messages.flatMap(({ thread_id }) => thread_id ?? []))];
    const follows = await findFollows(db, workspaceId, threadIds);
    const round: Round = {
      names: new Map(people.map(({ id, name }) => [id, name])),
      namesakes: indexNamesakes(people),
      follows: new Map(follows.map((follow) => [`${follow.thread_id} ${follow.user_id}`, follow])),
      pace: services.turns.pacer(workspaceId),
    };
    for (const [channelId, there] of groupBy(recipients, ({ channel_id }) => channel_id)) {
      const channel = await requireChannel(db, workspaceId, channelId);
      yield [new Subscribers(services, channel, there, round), byChannel.get(channelId) ?? []];
    }
  }

  /** Lets requests in between, since encrypting for a thousand devices takes seconds. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Recipient> {
    for (const recipient of this.recipients) {
      await this.round.pace();
      if (settingsOf(recipient)['notifications.desktop']) yield recipient;
    }
  }

  /** The rows to pick from. Each has its mentions, so that no text is read again for every recipient. */
  async prepare(messages: MessageRecord[]): Promise<MessageRow[]> {
    const rows: MessageRow[] = [];
    for (const message of messages) {
      await this.round.pace();
      const row = toMessageRow(message);
      rows.push({ ...row, mentions: row.mentions ?? resolveMentions(row.text, [], this.round.namesakes) ?? [] });
    }
    return rows;
  }

  interestAt(now: number, recipient: Recipient): Interest {
    return interestOf({
      settings: settingsOf(recipient),
      presence: recipient.presence,
      level: levelOf({ muted: recipient.muted === 1, silent: recipient.silent === 1 }),
      isDirect: this.channel.participants !== null,
      now,
      timeZone: recipient.device_time_zone,
    });
  }

  /** The one of these messages that the recipient would be told of, if any. Their own and those they have read do not count. */
  pick(
    { id, read_position }: Recipient,
    messages: MessageRow[],
    interest: Interest,
  ): { message: MessageRow; isMention: boolean } | undefined {
    const { follows, namesakes } = this.round;
    const followOf = (threadId?: string): Follow | undefined =>
      threadId ? follows.get(`${threadId} ${id}`) : undefined;
    return pickFromBacklog(
      messages.filter((row) => row.authorId !== id && !hasRead(row, read_position, followOf(row.threadId))),
      interest,
      {
        isMention: (row) => mentionsUser(row, id, () => namesakes),
        follows: (threadId) => followOf(threadId)?.following === 1,
      },
    );
  }

  /** A push is a courtesy and is not tried again: the message itself is safe in the feed. */
  async push(
    recipient: Recipient,
    message: MessageRecord,
    isMention: boolean,
    order?: MessageNotice['order'],
  ): Promise<void> {
    const { db, push, now, log } = this.services;
    const row = toMessageRow(message);
    const notice = noticeOf(row, {
      accountId: recipient.id,
      settings: settingsOf(recipient),
      authorName: this.round.names.get(row.authorId) ?? '',
      channelName: this.channel.participants ? null : this.channel.name,
      isMention,
      order,
    });
    try {
      const isAlive = await push.send(recipient, { ...wordNotice(notice, english), rows: [row] }, now());
      if (!isAlive) await db.deleteFrom('push_subscriptions').where('endpoint', '=', recipient.endpoint).execute();
    } catch (error) {
      log.warn({ err: error }, 'A push was not delivered');
    }
  }
}
