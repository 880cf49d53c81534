import type { RowSet } from '@/domain/protocol/row-sets';
import type { RowOf } from '@/domain/rows/row';
import { findMembership } from '../channels/queries';
import { readConsistently } from '../db/consistent-read';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { messagesIn } from '../messages/queries';
import type { CoreServices } from '../sync/core-services';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { readHead } from '../sync/feed/head';
import { toMessageRow } from '../sync/feed/message-row';
import { inGroupsOf, messageBytes, readInSteps, type Sized } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';
import { readSurroundings } from './surroundings';

// The answer holds up the catch-up, on a link that may be very slow. The feed brings whatever these leave out.
const MAX_ORDERS = 20;
const NEWEST_MESSAGES = 30;
const BYTES_BESIDE_THE_ORDERS = 20_000;

type OrderRow = RowOf<'order'>;

/** The newest first. */
async function findUrgentOrders(db: Database, { workspaceId, userId }: Viewer): Promise<OrderRow[]> {
  const outstanding = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'order', audience: audience.user(userId) }))
    .where('lapses_at', 'is', null)
    .where('ended_at', 'is', null)
    .execute();
  return outstanding
    .map(parseRow)
    .filter((row): row is OrderRow => row.kind === 'order' && row.urgent)
    .sort((one, other) => other.seq - one.seq)
    .slice(0, MAX_ORDERS);
}

async function chooseMessages(db: Database, { userId }: Viewer, orders: OrderRow[], after: number): Promise<Sized[]> {
  const [own, beside]: [Sized[], Sized[]] = [[], []];
  for (const channelId of new Set(orders.map((order) => order.channelId))) {
    const membership = await findMembership(db, userId, channelId);
    if (!membership?.active) continue;
    const messages = messagesIn(db, membership).select(['id', 'seq', messageBytes.as('bytes')]);
    const ids = orders.filter((order) => order.channelId === channelId).map(({ messageId }) => messageId);
    const asked = await messages.where(isOneOf(db, 'id', ids)).execute();
    const newest = await messages.orderBy('position', 'desc').limit(NEWEST_MESSAGES).execute();
    own.push(...asked.filter(({ seq }) => seq > after));
    beside.push(...newest.filter(({ id, seq }) => seq > after && !ids.includes(id)));
  }
  return [...own, ...(inGroupsOf(BYTES_BESIDE_THE_ORDERS, beside)[0] ?? [])];
}

/** Reads in steps, between which others write. The head is read last, so that no row is newer than it (G10). */
export async function readUrgentRows({ db, turns }: CoreServices, viewer: Viewer, cursor: number): Promise<RowSet> {
  const { workspaceId, userId } = viewer;
  const { orders, wanted } = await readConsistently(db, async (db) => {
    const orders = await findUrgentOrders(db, viewer);
    return { orders, wanted: await chooseMessages(db, viewer, orders, cursor) };
  });
  if (orders.length === 0) return { rows: [], head: await readHead(db, workspaceId) };
  const messages = await readInSteps({ db, workspaceId, pace: turns.pacer(userId) }, wanted, toMessageRow);
  const surroundings = (await readSurroundings(db, viewer, messages)).filter(({ kind }) => kind !== 'order');
  const rows = [...surroundings, ...messages, ...orders];
  return { rows: rows.filter(({ seq }) => seq > cursor), head: await readHead(db, workspaceId) };
}
