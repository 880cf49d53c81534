import { pageOf } from '@/domain/rows/pages';
import type { ChannelRetention } from '@/domain/workspace/retention';
import { requireChannel } from '../channels/queries';
import { publishChannel, updateChannel } from '../channels/store-channel';
import type { ChannelRecord, MessageRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';

// A channel's row names the pages in which everything has expired, so that no device fetches them.

type Runs = NonNullable<ChannelRetention['emptiedPages']>;

export function retentionOf({ retention }: Pick<ChannelRecord, 'retention'>): ChannelRetention {
  return retention ? (JSON.parse(retention) as ChannelRetention) : {};
}

/** Does nothing if nothing changes. A stale channel is published once it is taken afresh, unless `isUrgent`. */
export async function changeRetention(
  commit: Commit,
  channel: ChannelRecord,
  changes: ChannelRetention,
  { isUrgent = true } = {},
): Promise<void> {
  const json = JSON.stringify({ ...retentionOf(channel), ...changes });
  const retention = json === '{}' ? null : json;
  if (retention === (channel.retention ?? null)) return;
  await updateChannel(commit, channel.id, { retention });
  if (isUrgent || !channel.stale) await publishChannel({ commit }, { ...channel, retention });
}

export function withPages(runs: Runs, pages: number[]): Runs {
  const joined: Runs = [];
  const all: Runs = [...runs, ...pages.map((page): Runs[number] => [page, page])];
  for (const [first, last] of all.sort((one, other) => one[0] - other[0])) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

/** A reply that was on its way while its root expired has to be found, so the root shows again. */
export async function reopenPageOf(commit: Commit, root: MessageRecord): Promise<void> {
  if (!root.deleted || root.content === null) return;
  const [channel, page] = [await requireChannel(commit.db, commit.workspaceId, root.channel_id), pageOf(root.position)];
  const emptiedPages = retentionOf(channel)
    .emptiedPages?.flatMap(([first, last]): Runs => [
      [first, Math.min(last, page - 1)],
      [Math.max(first, page + 1), last],
    ])
    .filter(([first, last]) => first <= last);
  await changeRetention(commit, channel, { emptiedPages });
}

/** For a channel whose messages are given other positions. */
export function forgetEmptiedPages(commit: Commit, channel: ChannelRecord): Promise<void> {
  return changeRetention(commit, channel, { emptiedPages: undefined });
}
