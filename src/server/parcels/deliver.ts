import type { Pull } from '@/domain/protocol/exchange';
import type { BatchResult } from '@/domain/protocol/operations';
import { unpackOperations } from '@/domain/protocol/packed-batch';
import { endSession, type Session } from '../accounts/sessions';
import { inChunks } from '../db/chunks';
import type { Database } from '../db/tables';
import { parsePull } from '../exchange/pull';
import type { FileServices } from '../files/file-services';
import { runOperations } from '../operations/apply-operations';
import { readOperations, type Operation } from '../operations/batch';
import { findResults } from '../operations/operation-log';
import { checkSyncOrigin } from '../sync/feed/head';
import { readRequest, type Arrival, type CheckedRequest } from './arrival';
import { storeParcelFiles } from './files';

export interface Delivery extends BatchResult {
  request: CheckedRequest;
  pull: Required<Pull> | undefined;
}

/** A device's clock may have jumped since it last learned the server's. It cannot have sealed before what it had seen. */
async function earliestSealing(db: Database, workspaceId: string, { origin }: CheckedRequest): Promise<number> {
  const seen = await db
    .selectFrom('commits')
    .select('created_at')
    .where('workspace_id', '=', workspaceId)
    .where('id', 'in', [origin.commitId ?? '', ...(origin.answerCommitIds ?? [])])
    .execute();
  return Math.max(0, ...seen.map(({ created_at }) => created_at));
}

/** Also counts those that are no repeats, since only they are paid for. */
async function readCarried(
  services: FileServices,
  session: Session,
  request: CheckedRequest,
  timeOnTheWay: number,
): Promise<{ operations: Operation[]; unanswered: number }> {
  const pace = services.turns.pacer(session.userId);
  const batch = { sentAt: request.sentAt + timeOnTheWay, deviceName: request.deviceName ?? session.name };
  const operations: Operation[] = [];
  let unanswered = 0;
  for (const chunk of inChunks(unpackOperations(request.operations))) {
    await pace();
    const read = await readOperations(session, { ...batch, operations: chunk }, pace);
    unanswered += read.length - (await findResults(services, read)).size;
    operations.push(...read.map((operation) => ({ ...operation, isCarried: true })));
  }
  return { operations, unanswered };
}

/** Applies a live sign-in's parcel. If it throws a CodedError, nothing has been changed. */
export async function deliver(services: FileServices, arrival: Arrival, session: Session): Promise<Delivery> {
  const { db, now, rateLimits, turns } = services;
  const { userId, workspaceId } = session;
  await rateLimits.spendParcel(arrival.keyId, arrival.answerKey);
  await turns.next(userId);
  const { request, fileBytes } = await readRequest(arrival);
  await checkSyncOrigin(db, session, { ...request.origin, accountId: userId });
  const pull = request.pull === undefined ? undefined : parsePull(request.pull);

  const earliest = await earliestSealing(db, workspaceId, request);
  const sealedAt = Math.min(now(), Math.max(earliest, arrival.label.madeAt));
  const { operations, unanswered } = await readCarried(services, session, request, now() - sealedAt);
  if (unanswered > 0) await rateLimits.spendCarriedOperations(userId, unanswered);

  await storeParcelFiles(services, session, request.files, fileBytes);
  const applied = await runOperations(services, workspaceId, operations);
  // By its own date, so that a carrier cannot keep a sign-in alive by repeating it.
  const unused = db.updateTable('sessions').where('id', '=', session.id).where('used_at', '<', sealedAt);
  await (request.signOut ? endSession(services, session) : unused.set({ used_at: sealedAt }).execute());
  return { ...applied, request, pull: request.signOut ? undefined : pull };
}
