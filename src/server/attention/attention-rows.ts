import { isDeepEqual } from '@/domain/primitives/deep-equal';
import type { RowOf } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { MembershipRecord } from '../db/tables';
import { publish, type Commit, type Publication, type WriteContext } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { parseRow, readPublishedRow } from '../sync/feed/feed';

// An `attention` row has no table: its newest change in the feed is its only copy.

type Attention = Pick<RowOf<'attention'>, 'markedUnread' | 'seenMentions' | 'reacted'>;
type Member = Pick<MembershipRecord, 'user_id' | 'channel_id'>;

const NOTHING: Attention = { markedUnread: null, seenMentions: [], reacted: [] };

function publicationOf(member: Member, { markedUnread, seenMentions, reacted }: Attention): Publication {
  const row = { kind: 'attention', id: member.channel_id, markedUnread, seenMentions, reacted } as const;
  return { ownerId: member.user_id, row };
}

export function findAttention({ db, workspaceId }: Commit, member: Member): Promise<Attention | undefined> {
  return readPublishedRow(db, workspaceId, 'attention', member.channel_id, audience.user(member.user_id));
}

/** Publishes nothing if nothing changes. */
export async function changeAttention(
  context: WriteContext,
  member: Member,
  change: (before: Attention) => Partial<Attention>,
): Promise<void> {
  const before = (await findAttention(context.commit, member)) ?? NOTHING;
  const after = publicationOf(member, { ...before, ...change(before) });
  if (!isDeepEqual(after, publicationOf(member, before))) await publish(context, after);
}

export async function dropAttention(commit: Commit, member: Member): Promise<void> {
  if (await findAttention(commit, member))
    await publish({ commit }, { ...publicationOf(member, NOTHING), isRemoved: true });
}

/** Forgets the seen mentions that these members' read marks have passed, with one read for all. */
export async function pruneSeenMentions(commit: Commit, members: MembershipRecord[]): Promise<void> {
  if (members.length === 0) return;
  const { db, workspaceId } = commit;
  const byKey = new Map(members.map((member) => [`${audience.user(member.user_id)} ${member.channel_id}`, member]));
  const changes = await db
    .selectFrom('changes')
    .select(['audience', 'row_id', 'data'])
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'attention' }))
    .where(isOneOf(db, 'audience', [...new Set(members.map(({ user_id }) => audience.user(user_id)))]))
    .where(isOneOf(db, 'row_id', [...new Set(members.map(({ channel_id }) => channel_id))]))
    .execute();
  const pruned = changes.flatMap((change) => {
    const [member, row] = [byKey.get(`${change.audience} ${change.row_id}`), parseRow(change)];
    if (!member || row.kind !== 'attention') return [];
    const seenMentions = row.seenMentions.filter((position) => position > member.read_position);
    return seenMentions.length < row.seenMentions.length ? publicationOf(member, { ...row, seenMentions }) : [];
  });
  await commit.publishAll(pruned);
}
