import { requireConsent } from '../channels/direct';
import { participantsOf, requireMembership, requireUnarchived } from '../channels/queries';
import { requireRights, rightsToSend, type RuledChannel } from '../channels/rights';
import { isOneOf } from '../db/dialects';
import type { MessageRecord, UserRecord } from '../db/tables';
import { readUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { OperationContext } from '../sync/commits/handler';
import { mentionsOf } from '../sync/feed/message-row';
import { requireNoLease } from './import-lease';

interface Writer {
  userId: string;
  channelId: string;
}

interface OpenChannel extends RuledChannel {
  writers: Set<string>;
  lastPosition: number;
}

/** Decides who may write where, and hands out positions, for one run of new messages. */
export class WritableChannels {
  readonly #channels = new Map<string, OpenChannel>();
  readonly #written = new Set<string>();
  readonly #authors = new Map<string, UserRecord>();

  constructor(private readonly commit: Commit) {}

  /** Settles the usual case, a member of an open channel, for many at once. */
  async preload(writers: Writer[]): Promise<void> {
    const { db, workspaceId } = this.commit;
    const found = await db
      .selectFrom('memberships')
      .innerJoin('channels', 'channels.id', 'channel_id')
      .select(['user_id as userId', 'channel_id as channelId', 'last_position', 'rules', 'created_by'])
      .where('channels.workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'user_id', [...new Set(writers.map(({ userId }) => userId))]))
      .where(isOneOf(db, 'channel_id', [...new Set(writers.map(({ channelId }) => channelId))]))
      .where('active', '=', 1)
      .where('archived', '=', 0)
      .where('participants', 'is', null)
      .where('importing_until', 'is', null)
      .execute();
    for (const writer of found) this.#allow(writer, writer);
  }

  /** Undefined unless they are known to be allowed to write there. */
  takePosition({ userId, channelId }: Writer): number | undefined {
    const open = this.#channels.get(channelId);
    return open?.writers.has(userId) ? this.#nextPosition(channelId, open) : undefined;
  }

  /** Throws if the viewer may not write there. */
  async askForPosition(context: OperationContext, channelId: string): Promise<number> {
    const { db, workspaceId } = this.commit;
    await requireMembership(db, context.viewer, channelId);
    const channel = await requireUnarchived(db, workspaceId, channelId);
    const participants = participantsOf(channel);
    if (participants?.length === 2) await requireConsent(context, participants);
    await requireNoLease(this.commit, channel);
    const open = this.#allow({ userId: context.viewer.userId, channelId }, channel);
    return this.#nextPosition(channelId, open);
  }

  hasRules(channelId: string): boolean {
    return Boolean(this.#channels.get(channelId)?.rules);
  }

  /** Throws if the rules of its channel, in which it has a position by now, do not allow this message. */
  async checkRules(message: MessageRecord): Promise<void> {
    const channel = this.#channels.get(message.channel_id);
    const author = this.#authors.get(message.author_id) ?? (await readUser(this.commit.db, message.author_id));
    this.#authors.set(author.id, author);
    if (channel) requireRights(author, channel, rightsToSend(message, mentionsOf(message)));
  }

  /** Call it once the messages are stored. */
  async savePositions(): Promise<void> {
    const { db, workspaceId } = this.commit;
    await db
      .updateTable('channels')
      .set((channel) => ({
        last_position: channel
          .selectFrom('messages')
          .select(({ fn }) => fn.max('position').as('last'))
          .where('messages.workspace_id', '=', workspaceId)
          .whereRef('channel_id', '=', 'channels.id'),
      }))
      .where('workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'id', [...this.#written]))
      .execute();
  }

  #allow({ userId, channelId }: Writer, channel: RuledChannel & { last_position: number }): OpenChannel {
    const { rules, created_by, last_position: lastPosition } = channel;
    const open = this.#channels.get(channelId) ?? { writers: new Set(), lastPosition, rules, created_by };
    open.writers.add(userId);
    this.#channels.set(channelId, open);
    return open;
  }

  #nextPosition(channelId: string, open: OpenChannel): number {
    this.#written.add(channelId);
    return ++open.lastPosition;
  }
}
