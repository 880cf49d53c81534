import * as z from 'zod/mini';
import { SECOND } from '@/domain/primitives/time';
import type { FeedPage } from '@/domain/protocol/row-sets';
import { rowKinds } from '@/domain/rows/kinds';
import type { Row } from '@/domain/rows/row';
import { parseInput } from '@/domain/validation/fields';
import type { CoreServices } from '../sync/core-services';
import type { Change } from '../sync/feed/change';
import { fitsOnePage, readChanges, type FeedRange } from '../sync/feed/feed';
import { readAtHead } from '../sync/feed/head';
import { readerOf, type Viewer } from '../sync/feed/viewer';
import { isLostInFirstForm } from './first-form';
import { resendImportedChannels } from './imported-history';

const MAX_KINDS = 100;
/** Most steps find nothing, so a page takes as many as fit in this time. */
const TIME_FOR_A_PAGE = 2 * SECOND;

const missedSchema = z.object({
  kinds: z.array(z.string()).check(z.maxLength(MAX_KINDS, `Ask for at most ${MAX_KINDS} kinds.`)),
  fields: z.boolean(),
  after: z.number(),
  upTo: z.number(),
});
type Missed = z.infer<typeof missedSchema>;

/** What the database can leave out. A plain message has only the fields of the first form. */
function narrowing({ kinds, fields }: Missed): Pick<FeedRange, 'messages' | 'otherKinds'> {
  return {
    messages: kinds.includes('message') ? 'all' : fields ? 'not plain' : 'none',
    otherKinds: fields ? undefined : Object.keys(rowKinds).filter((kind) => kinds.includes(kind)),
  };
}

/**
 * One page of what an app skipped or cut short before its upgrade. It reads the feed in steps, between which others are
 * heard. A removal that has been pruned is not missed, so no `after` is too old.
 */
export async function readMissedRows(services: CoreServices, viewer: Viewer, input: unknown): Promise<FeedPage> {
  const [{ db: database, turns, now }, { workspaceId, userId }] = [services, viewer];
  const missed = parseInput(missedSchema, input);
  const { kinds, fields, after, upTo } = missed;
  if (fields && after === 0) await resendImportedChannels(services, viewer);
  const isMissed = ({ row }: Change): boolean => kinds.includes(row.kind) || (fields && isLostInFirstForm(row));
  const beganAt = now();
  const rows: Row[] = [];
  let characters = 0;
  for (let read = Math.max(0, after); ;) {
    await turns.next(userId);
    const { changes, cursor, isAtEnd, head } = await readAtHead(database, workspaceId, async (db, { seq }) => {
      const last = Math.max(0, Math.min(Math.floor(upTo), seq));
      const reader = await readerOf(db, userId);
      const step = await readChanges(db, { workspaceId, after: read, upTo: last, reader, ...narrowing(missed) });
      return { ...step, isAtEnd: step.cursor >= last };
    });
    for (const change of changes.filter(isMissed)) {
      rows.push(change.row);
      characters += change.characters;
    }
    // Even an `upTo` beyond the head is reached, or its caller would never stop.
    if (isAtEnd) return { head, previous: after, cursor: Math.max(after, upTo), rows };
    if (!fitsOnePage(rows.length + 1, characters) || Math.abs(now() - beganAt) >= TIME_FOR_A_PAGE)
      return { head, previous: after, cursor, rows };
    read = cursor;
  }
}
