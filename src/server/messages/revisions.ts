import type { RowOf } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { CodedError } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import type { MessageRecord } from '../db/tables';
import { addHolding, dropHoldings } from '../holdings/holders';
import { publish, type Commit, type WriteContext } from '../sync/commits/commit';
import type { Handler } from '../sync/commits/handler';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { attachmentsOf } from '../sync/feed/message-row';
import { findPin, pointerTo, unpin } from './kept-messages';
import { findNextRevision } from './next-revision';
import { findMessage, findMessages, messageNotFound, requireMessageIn } from './queries';
import { updateMessage } from './store-message';

interface History {
  lastNumber: number;
  /** The revisions that are pinned, the latest first. There is one, unless somebody has pinned another by hand. */
  pinned: { message: MessageRecord; pin: RowOf<'pin'> }[];
}

function hasFiles(message: MessageRecord): boolean {
  return attachmentsOf(message).length > 0 || message.announced !== null;
}

async function readHistory({ db, workspaceId }: Commit, channelId: string, documentId: string): Promise<History> {
  const revisions = await db
    .selectFrom('messages')
    .select(['id', 'revision_number'])
    .where((message) => message.and({ workspace_id: workspaceId, document_id: documentId }))
    .execute();
  const rowIds = [documentId, ...revisions.map(({ id }) => id)].map((id) => messageRowId({ channelId, messageId: id }));
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'pin', audience: audience.channel(channelId) }))
    .where(isOneOf(db, 'row_id', rowIds))
    .execute();
  const pins = changes.map(parseRow).filter((row) => row.kind === 'pin');
  const pinnedIds = pins.map(({ messageId }) => messageId);
  const messages = await findMessages(db, workspaceId, pinnedIds);
  const pinned = pins.flatMap((pin) => {
    const message = messages.get(pin.messageId);
    return message ? { message, pin } : [];
  });
  return {
    lastNumber: revisions.reduce((last, { revision_number }) => Math.max(last, revision_number ?? 1), 1),
    pinned: pinned.sort((one, other) => other.message.position - one.message.position),
  };
}

/** Makes a new message, which has its files listed, a revision of the document that `revisedId` is any one of. */
export async function joinDocument(commit: Commit, message: MessageRecord, revisedId: string): Promise<void> {
  const revised = await findMessage(commit.db, commit.workspaceId, revisedId);
  if (revised?.channel_id !== message.channel_id) throw messageNotFound();
  if (!hasFiles(message)) throw new CodedError('BAD_USER_INPUT', 'refusal.revisionNeedsFiles');
  const documentId = revised.document_id ?? revised.id;
  const { pinned } = await readHistory(commit, message.channel_id, documentId);
  if (!pinned.some((each) => hasFiles(each.message))) throw new CodedError('FORBIDDEN', 'refusal.notPinnedDocument');
  message.document_id = documentId;
}

/** A revision that is whole takes its document's pin and the next number, unless a later one was whole first. */
async function takeOverPin(context: WriteContext, message: MessageRecord, documentId: string): Promise<void> {
  const { commit } = context;
  if (message.announced !== null || message.replaced_by !== null) return;
  if (message.deleted || attachmentsOf(message).some(({ missing }) => missing)) return;
  const { lastNumber, pinned } = await readHistory(commit, message.channel_id, documentId);
  const others = pinned.filter((each) => each.message.id !== message.id);
  const [current] = others;
  if (!current) return;
  const replace = (outdated: MessageRecord, { id: messageId, position }: MessageRecord): Promise<void> =>
    updateMessage({ commit }, outdated, { replaced_by: JSON.stringify({ messageId, position }) });
  if (current.message.position > message.position) return replace(message, current.message);

  await updateMessage(context, message, { revision_number: lastNumber + 1 });
  if (others.length === pinned.length) {
    const { pinnedBy } = current.pin;
    await publish({ commit }, { row: { kind: 'pin', ...pointerTo(message), pinnedBy, pinnedAt: commit.now } });
  }
  for (const outdated of others) {
    await replace(outdated.message, message);
    await unpin({ commit }, outdated.message);
  }
}

/** Call it with a message as it is stored, when it is new or deleted or its files have changed. */
export async function reviewDocument(context: WriteContext, message: MessageRecord): Promise<void> {
  if (message.document_id === null) return;
  const { commit } = context;
  await takeOverPin(context, message, message.document_id);
  for (const { pin, message: pinned } of (await readHistory(commit, message.channel_id, message.document_id)).pinned) {
    const nextRevision = await findNextRevision(commit, pinned);
    if (nextRevision?.messageId === pin.nextRevision?.messageId) continue;
    const { pinnedBy, pinnedAt } = pin;
    await publish({ commit }, { row: { kind: 'pin', ...pointerTo(pinned), pinnedBy, pinnedAt, nextRevision } });
  }
}

export const markHeld: Handler<'markHeld'> = async ({ commit, viewer, sessionId, writtenAt }, action) => {
  const message = await requireMessageIn(commit.db, viewer, action);
  const key = { message_id: message.id, user_id: viewer.userId, device_id: action.deviceId };
  if (!action.held) return dropHoldings(commit, (holding) => holding.and(key));
  const pin = await findPin(commit, message);
  if (!pin || !sessionId) return;
  const place = { workspace_id: commit.workspaceId, channel_id: message.channel_id };
  await addHolding(commit, { ...key, ...place, session_id: sessionId, pinned_by: pin.pinnedBy, since: writtenAt });
};
