import { isDeepEqual } from '@/domain/primitives/deep-equal';
import type { KeyedKind } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { Commit, Publication } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import type { Placed } from './interleave';
import type { Move } from './progress';

// Whatever points to a message follows it in the commit that moves it.

const POINTING_KINDS: KeyedKind[] = ['pin', 'saved', 'follow', 'attention', 'order', 'rollCall', 'answer', 'holder'];

interface Pointing {
  id: string;
  messageId?: string;
  seenMentions?: number[];
}

class Relocation {
  readonly byId: Map<string, Placed>;
  readonly #byPlace: Map<string, number>;

  constructor(
    readonly commit: Commit,
    readonly move: Move,
    readonly userIds: string[],
    placed: Placed[],
  ) {
    this.byId = new Map(placed.map((each) => [each.id, each]));
    this.#byPlace = new Map(placed.map((each) => [`${each.channel_id} ${each.position}`, each.newPosition]));
  }

  /** A new position lies beyond all that have yet to move, so none is changed twice. */
  positionOf(channelId: string, position: number): number {
    return this.#byPlace.get(`${channelId} ${position}`) ?? position;
  }

  /** Parses JSON, and gives each `{ messageId, position }` in it the new position. */
  parse(json: string): unknown {
    return JSON.parse(json, (_, value: { messageId?: string; position?: number } | null) => {
      const placed = value?.position === undefined ? undefined : this.byId.get(value.messageId ?? '');
      return placed ? { ...value, position: placed.newPosition } : value;
    });
  }
}

async function moveMarks(relocation: Relocation): Promise<void> {
  const { commit, move, userIds } = relocation;
  const { db } = commit;
  const members = db.selectFrom('memberships').where(isOneOf(db, 'user_id', userIds));
  const marks = await members
    .select(['user_id', 'channel_id', 'read_position', 'received_position', 'delivered_position'])
    .where('channel_id', 'in', [move.fromId, move.toId])
    .execute();
  for (const { user_id, channel_id, ...before } of marks) {
    const after = Object.fromEntries(
      Object.entries(before).map(([mark, at]) => [mark, relocation.positionOf(channel_id, at)]),
    );
    if (!isDeepEqual(before, after))
      await db
        .updateTable('memberships')
        .set(after)
        .where((row) => row.and({ user_id, channel_id }))
        .execute();
  }
}

async function moveFollows(relocation: Relocation): Promise<void> {
  const { db, workspaceId } = relocation.commit;
  const threadIds = new Set(Array.from(relocation.byId.values(), ({ id, thread_id }) => thread_id ?? id));
  const follows = await db
    .selectFrom('follows')
    .select(['workspace_id', 'thread_id', 'user_id', 'unread'])
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'thread_id', [...threadIds]))
    .execute();
  for (const { unread, ...key } of follows) {
    const root = relocation.byId.get(key.thread_id);
    const place = root && { channel_id: relocation.move.toId, root_position: root.newPosition };
    const changes = { unread: JSON.stringify(relocation.parse(unread)), ...place };
    await db
      .updateTable('follows')
      .set(changes)
      .where((follow) => follow.and(key))
      .execute();
  }
}

async function moveOrdersAndHoldings({ commit: { db, workspaceId }, move, byId }: Relocation): Promise<void> {
  const areMoved = isOneOf(db, 'message_id', [...byId.keys()]);
  await db
    .updateTable('holdings')
    .set({ channel_id: move.toId })
    .where('workspace_id', '=', workspaceId)
    .where(areMoved)
    .execute();
  const orders = await db
    .selectFrom('wordings')
    .select(['workspace_id', 'message_id'])
    .distinct()
    .where('workspace_id', '=', workspaceId)
    .where(areMoved)
    .execute();
  for (const key of orders) {
    const place = { channel_id: move.toId, position: byId.get(key.message_id)?.newPosition };
    await db
      .updateTable('wordings')
      .set(place)
      .where((wording) => wording.and(key))
      .execute();
  }
}

/** A row's id begins with its channel's, so one that changes conversation is removed and published anew. */
async function moveRows(relocation: Relocation): Promise<void> {
  const { commit, move, userIds } = relocation;
  const { db, workspaceId } = commit;
  const owners = new Map(userIds.map((id) => [audience.user(id), id]));
  const changes = await db
    .selectFrom('changes')
    .select(['audience', 'data'])
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'kind', POINTING_KINDS))
    .where(isOneOf(db, 'audience', [...owners.keys(), audience.channel(move.fromId), audience.channel(move.toId)]))
    .where((change) => change.or([move.fromId, move.toId].map((id) => change('row_id', 'like', `${id}%`))))
    .where('ended_at', 'is', null)
    .orderBy('seq')
    .execute();
  const publications = changes.flatMap(({ audience: to, data }) => {
    const [ownerId, before, row] = [owners.get(to), JSON.parse(data) as Pointing, relocation.parse(data) as Pointing];
    row.seenMentions &&= row.seenMentions.map((position) => relocation.positionOf(row.id, position));
    if (relocation.byId.get(row.messageId ?? '')?.channel_id !== move.fromId)
      return isDeepEqual(before, row) ? [] : [{ ownerId, row }];
    const moved = { ...row, id: row.id.replace(move.fromId, move.toId), channelId: move.toId };
    return [
      { ownerId, row: before, isRemoved: true },
      { ownerId, row: moved },
    ];
  });
  await commit.publishAll(publications as Publication[]);
}

/** `userIds` are the people of both conversations. */
export async function movePointers(commit: Commit, move: Move, userIds: string[], placed: Placed[]): Promise<void> {
  const relocation = new Relocation(commit, move, userIds, placed);
  for (const moveSome of [moveMarks, moveFollows, moveOrdersAndHoldings, moveRows]) await moveSome(relocation);
}
