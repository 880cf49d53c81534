import { snapshotMark } from '@/domain/parcels/contents';
import type { Head } from '@/domain/protocol/operations';
import type { ChannelSnapshot } from '@/domain/protocol/row-sets';
import { pageOf } from '@/domain/rows/pages';
import type { Row, RowOf } from '@/domain/rows/row';
import { bytesOf } from '../exchange/news';
import { readChannelSnapshots } from '../snapshots/snapshots';
import type { CoreServices } from '../sync/core-services';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import type { Viewer } from '../sync/feed/viewer';

/** Bounds the work for one answer. The rest come with the next. */
const MAX_TRIED = 40;

export function bytesOfSnapshots(snapshots: ChannelSnapshot[]): number {
  return snapshots.reduce((sum, { rows, ...rest }) => sum + bytesOf(rows) + JSON.stringify(rest).length, 0);
}

/** A device takes the page of a snapshot's first message for whole, so this is the least that one can hold. */
function withNewestPageOnly(snapshot: ChannelSnapshot): ChannelSnapshot {
  const newest = pageOf(snapshot.rows.findLast((row) => row.kind === 'message')?.position ?? 0);
  return {
    ...snapshot,
    rows: snapshot.rows.filter((row) => row.kind !== 'message' || pageOf(row.position) === newest),
  };
}

/** The snapshots that a device lacks. Each is read once, however often its answer is cut to size. */
export class MissingSnapshots {
  /** No row of any of them is newer. */
  head: Head | undefined;
  readonly #read = new Map<string, ChannelSnapshot | undefined>();

  constructor(
    private readonly services: CoreServices,
    private readonly viewer: Viewer,
    private readonly device: { cursor: number; held: Set<string> },
  ) {}

  /** As many as fit, first for the channels of the first rows. Each is of a membership that the device will know of. */
  async within(bytes: number, rows: Row[]): Promise<ChannelSnapshot[]> {
    const taken: ChannelSnapshot[] = [];
    let room = bytes;
    for (const channelId of (await this.#wanted(rows)).slice(0, MAX_TRIED)) {
      const whole = await this.#snapshotOf(channelId);
      const fitting = whole && [whole, withNewestPageOnly(whole)].find((each) => bytesOfSnapshots([each]) <= room);
      if (!fitting) continue;
      taken.push(fitting);
      room -= bytesOfSnapshots([fitting]);
    }
    return taken;
  }

  async #wanted(rows: Row[]): Promise<string[]> {
    const { workspaceId, userId } = this.viewer;
    const { cursor, held } = this.device;
    const changes = await this.services.db
      .selectFrom('changes')
      .select('data')
      .where((change) => change.and({ workspace_id: workspaceId, kind: 'membership', audience: audience.user(userId) }))
      .execute();
    const brought = new Set(rows.map(({ seq }) => seq));
    const missing = changes
      .map(parseRow)
      .filter((row): row is RowOf<'membership'> => row.kind === 'membership' && row.active)
      .filter(
        ({ id, seq, generation }) => !held.has(snapshotMark(id, generation)) && (seq <= cursor || brought.has(seq)),
      )
      .map(({ id }) => id);
    const isMissing = new Set(missing);
    const withMessages = rows.flatMap((row) => (row.kind === 'message' ? row.channelId : []));
    return [...new Set([...withMessages, ...missing])].filter((id) => isMissing.has(id));
  }

  async #snapshotOf(channelId: string): Promise<ChannelSnapshot | undefined> {
    if (!this.#read.has(channelId)) {
      const { head, channels } = await readChannelSnapshots(this.services, this.viewer, [channelId]);
      this.head = head;
      this.#read.set(channelId, channels[0]);
    }
    return this.#read.get(channelId);
  }
}
