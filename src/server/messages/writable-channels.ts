import { requireConsent } from '../channels/direct';
import { participantsOf, requireMembership, requireUnarchived } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { Commit } from '../sync/commits/commit';
import type { OperationContext } from '../sync/commits/handler';

interface Writer {
  userId: string;
  channelId: string;
}

interface OpenChannel {
  writers: Set<string>;
  lastPosition: number;
}

/** Decides who may write where, and hands out positions, for one run of new messages. */
export class WritableChannels {
  readonly #channels = new Map<string, OpenChannel>();
  readonly #written = new Set<string>();

  constructor(private readonly commit: Commit) {}

  /** Settles the usual case, a member of an open channel, for many at once. */
  async preload(writers: Writer[]): Promise<void> {
    const { db, workspaceId } = this.commit;
    const found = await db
      .selectFrom('memberships')
      .innerJoin('channels', 'channels.id', 'channel_id')
      .select(['user_id as userId', 'channel_id as channelId', 'last_position'])
      .where('channels.workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'user_id', [...new Set(writers.map(({ userId }) => userId))]))
      .where(isOneOf(db, 'channel_id', [...new Set(writers.map(({ channelId }) => channelId))]))
      .where('active', '=', 1)
      .where('archived', '=', 0)
      .where('participants', 'is', null)
      .execute();
    for (const writer of found) this.#allow(writer, writer.last_position);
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
    const open = this.#allow({ userId: context.viewer.userId, channelId }, channel.last_position);
    return this.#nextPosition(channelId, open);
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

  #allow({ userId, channelId }: Writer, lastPosition: number): OpenChannel {
    const open = this.#channels.get(channelId) ?? { writers: new Set(), lastPosition };
    open.writers.add(userId);
    this.#channels.set(channelId, open);
    return open;
  }

  #nextPosition(channelId: string, open: OpenChannel): number {
    this.#written.add(channelId);
    return ++open.lastPosition;
  }
}
