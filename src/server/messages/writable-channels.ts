import { requireConsent } from '../channels/direct';
import { participantsOf, requireMembership, requireUnarchived } from '../channels/queries';
import { inChunks } from '../db/chunks';
import type { Commit } from '../sync/commit';
import type { OperationContext } from '../sync/handler';

interface Writer {
  userId: string;
  channelId: string;
}

function keyOf({ userId, channelId }: Writer): string {
  return `${userId} ${channelId}`;
}

/** Decides who may write where, and hands out positions, for one run of new messages. */
export class WritableChannels {
  readonly #allowed = new Set<string>();
  readonly #lastPositions = new Map<string, number>();
  readonly #written = new Set<string>();

  constructor(private readonly commit: Commit) {}

  /** Settles the usual case, a member of an open channel, for many at once. */
  async preload(writers: Writer[]): Promise<void> {
    for (const chunk of inChunks([...new Map(writers.map((writer) => [keyOf(writer), writer])).values()])) {
      const found = await this.commit.db
        .selectFrom('memberships')
        .innerJoin('channels', 'channels.id', 'channel_id')
        .select(['user_id as userId', 'channel_id as channelId', 'last_position'])
        .where('channels.workspace_id', '=', this.commit.workspaceId)
        .where('user_id', 'in', [...new Set(chunk.map(({ userId }) => userId))])
        .where('channel_id', 'in', [...new Set(chunk.map(({ channelId }) => channelId))])
        .where('active', '=', 1)
        .where('archived', '=', 0)
        .where('participants', 'is', null)
        .execute();
      for (const writer of found) this.#allow(writer, writer.last_position);
    }
  }

  /** Throws if the viewer may not write there. */
  async takePosition(context: OperationContext, channelId: string): Promise<number> {
    const writer = { userId: context.viewer.userId, channelId };
    if (!this.#allowed.has(keyOf(writer))) {
      const { db, workspaceId } = this.commit;
      await requireMembership(db, context.viewer, channelId);
      const channel = await requireUnarchived(db, workspaceId, channelId);
      const participants = participantsOf(channel);
      if (participants?.length === 2) await requireConsent(context, participants);
      this.#allow(writer, channel.last_position);
    }
    const position = (this.#lastPositions.get(channelId) ?? 0) + 1;
    this.#lastPositions.set(channelId, position);
    this.#written.add(channelId);
    return position;
  }

  /** Call it once the messages are stored. */
  async savePositions(): Promise<void> {
    const { db, workspaceId } = this.commit;
    for (const ids of inChunks([...this.#written]))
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
        .where('id', 'in', ids)
        .execute();
  }

  #allow(writer: Writer, lastPosition: number): void {
    this.#allowed.add(keyOf(writer));
    if (!this.#lastPositions.has(writer.channelId)) this.#lastPositions.set(writer.channelId, lastPosition);
  }
}
