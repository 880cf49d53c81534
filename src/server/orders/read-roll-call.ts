import * as z from 'zod/mini';
import type { OrderState } from '@/domain/messages/orders';
import type { RowSet } from '@/domain/protocol/row-sets';
import { CodedError } from '@/domain/validation/errors';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { readConsistently } from '../db/consistent-read';
import type { Database, WordingRecord } from '../db/tables';
import { messageNotFound, requireVisibleMessage } from '../messages/queries';
import { listNames, readUser } from '../people/people';
import { findAnswers, findCurrentWording } from '../roll-calls/queries';
import { wholeRollCall } from '../roll-calls/rows';
import { mayWatch } from '../roll-calls/watchers';
import { readAtHead } from '../sync/feed/head';
import type { Viewer } from '../sync/feed/viewer';
import { notAnOrder } from './handlers';

interface RollCallLine {
  user: { id: string; name: string };
  state: OrderState;
}

async function requireWatched(db: Database, viewer: Viewer, messageId: string): Promise<WordingRecord> {
  parseInput(z.object({ messageId: idSchema }), { messageId });
  const message = await requireVisibleMessage(db, viewer, messageId);
  if (message.deleted) throw messageNotFound();
  const wording = await findCurrentWording(db, message);
  if (!wording?.needs_acknowledgement) throw notAnOrder();
  if (mayWatch(await readUser(db, viewer.userId), wording)) return wording;
  throw new CodedError('FORBIDDEN', 'refusal.notOrderAuthor');
}

/** These rows come from the record and not from the feed, so they are as new as the head. */
export function readRollCallRows(database: Database, viewer: Viewer, messageId: string): Promise<RowSet> {
  return readAtHead(database, viewer.workspaceId, async (db, { seq }) => {
    const wording = await requireWatched(db, viewer, messageId);
    return { rows: wholeRollCall(wording, await findAnswers(db, wording)).map((row) => ({ ...row, seq })) };
  });
}

export function listRollCall(database: Database, viewer: Viewer, messageId: string): Promise<RollCallLine[]> {
  return readConsistently(database, async (db) => {
    const answers = await findAnswers(db, await requireWatched(db, viewer, messageId));
    const states = new Map(answers.map(({ user_id, state }) => [user_id, state]));
    return (await listNames(db, viewer.workspaceId)).flatMap((user) => {
      const state = states.get(user.id);
      return state ? { user, state } : [];
    });
  });
}
