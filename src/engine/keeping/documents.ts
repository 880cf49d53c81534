import { fileIdsOf } from '@/domain/messages/files';
import type { MessageRow, RowOf } from '@/domain/rows/row';
import { queueAction } from '../queue/actions';
import { keysStartingWith, rowKey } from '../store/keys';
import { readDevice, readOptions, readSyncState } from '../store/meta';
import type { KeptDocument } from '../store/schema';
import type { Transaction } from '../store/transaction';
import type { KeptFile, MessagePlace, PinnedDocument } from './inventory';

export interface Surveyor {
  /** Undefined if the device lacks it. */
  messageAt: (place: MessagePlace) => Promise<MessageRow | undefined>;
  filesOf: (message: MessageRow, isUnasked: boolean) => KeptFile[];
  /** The channels that the person is in, and whether the device has their pins yet. */
  hasSnapshot: ReadonlyMap<string, boolean>;
}

export function placeOf({ channelId, messageId, position }: MessagePlace): MessagePlace {
  return { channelId, messageId, position };
}

export function areWhole(files: KeptFile[]): boolean {
  return files.length > 0 && files.every(({ state }) => state === 'whole');
}

async function readPins(transaction: Transaction, { hasSnapshot }: Surveyor): Promise<RowOf<'pin'>[]> {
  return (await transaction.values('rows', keysStartingWith(rowKey('pin', ''))))
    .filter((row) => row.kind === 'pin')
    .filter(({ channelId }) => hasSnapshot.get(channelId))
    .sort((first, second) => second.pinnedAt - first.pinnedAt);
}

async function reportHeld(transaction: Transaction, pin: RowOf<'pin'>, held: boolean): Promise<void> {
  const [{ channelId, messageId }, { id: deviceId }] = [pin, await readDevice(transaction)];
  await queueAction(transaction, { kind: 'markHeld', channelId, messageId, deviceId, held });
}

/** Says what is pinned and what has to stay for it, and tells the server of each change in what the device holds. */
export async function surveyDocuments(
  transaction: Transaction,
  surveyor: Surveyor,
): Promise<{ documents: PinnedDocument[]; kept: KeptDocument[] }> {
  const [{ keptDocuments }, { era, cursor, isMidCatchUp }, pins] = await Promise.all([
    readOptions(transaction),
    readSyncState(transaction),
    readPins(transaction, surveyor),
  ]);
  const messages = await Promise.all(pins.map(surveyor.messageAt));
  const before = new Map(keptDocuments.map((record) => [record.messageId, record]));
  const documents: PinnedDocument[] = [];
  const kept: KeptDocument[] = [];
  const lacking = new Map<string, PinnedDocument>();

  for (const [index, pin] of pins.entries()) {
    const [message, record] = [messages[index], before.get(pin.messageId)];
    before.delete(pin.messageId);
    const files = message ? surveyor.filesOf(message, true) : null;
    if (files?.length === 0) continue;
    const nextRevisionId = pin.nextRevision?.messageId;
    const document = { ...placeOf(pin), files, isWhole: areWhole(files ?? []), nextRevisionId, outdated: null };
    documents.push(document);
    if (!message) {
      if (record) kept.push(record);
      continue;
    }
    const documentId = message.revision?.documentId ?? message.id;
    if (!document.isWhole) lacking.set(documentId, document);
    // A restored server has forgotten the report, and so has one where the message was pinned anew.
    const due = document.isWhole ? `${era} ${pin.pinnedAt}` : undefined;
    const reportedFor = cursor === null ? record?.reportedFor : due;
    if (reportedFor !== record?.reportedFor) await reportHeld(transaction, pin, document.isWhole);
    kept.push({ ...placeOf(pin), documentId, fileIds: fileIdsOf(message.attachments), reportedFor });
  }

  // What is left has lost its pin. The newest whole revision stays for as long as its successor is not whole.
  for (const record of [...before.values()].sort((first, second) => second.position - first.position)) {
    const { channelId } = record;
    if (cursor !== null && !surveyor.hasSnapshot.has(channelId)) continue;
    const successor = lacking.get(record.documentId);
    const mayBeUnheardOf =
      cursor === null ||
      isMidCatchUp === true ||
      !surveyor.hasSnapshot.get(channelId) ||
      documents.some((other) => other.channelId === channelId && !other.files);
    const message = await surveyor.messageAt(record);
    const files = message ? surveyor.filesOf(message, true) : [];
    if (successor && !successor.outdated && areWhole(files)) {
      successor.outdated = { ...placeOf(record), files };
      kept.push(record);
    } else if (successor ? !message : mayBeUnheardOf) kept.push(record);
  }
  return { documents, kept };
}
