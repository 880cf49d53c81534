import { isPresumedExpired } from '@/domain/messages/expiry';
import type { Attachment } from '@/domain/messages/files';
import { lastPageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { coversPosition } from '../base/spans';
import { heldLength } from '../files/held-files';
import { areFilesStopped } from '../meter/alarm';
import { enforceCacheCap } from '../store/cache';
import { keysStartingWith } from '../store/keys';
import { readOptions, readSyncState, updateOptions } from '../store/meta';
import { findHeldMessage } from '../store/pages';
import { readRow } from '../store/rows';
import type { ChannelState, DeviceOptions, KeptMessage } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { removedOf } from '../view/removed';
import { surveyDocuments, type Surveyor } from './documents';
import type { FileState, Inventory, KeptChannel, KeptFile } from './inventory';
import { surveyOrders } from './orders';
import type { PageIndex } from './page-index';

// Anyone may pin a file or send it with an order, and that must not spend everybody's data unasked.
const LARGEST_UNASKED = 50_000_000;

/** Why a tab has set a download aside for now, by the id of the file, or of the channel for its history. */
export type Obstacles = ReadonlyMap<string, 'noRoom' | 'gone'>;

async function createSurveyor(
  transaction: Transaction,
  index: PageIndex,
  obstacles: Obstacles,
): Promise<Surveyor & { wholeIds: Set<string> }> {
  const [options, channels, heldFiles, uploadIds] = await Promise.all([
    readOptions(transaction),
    transaction.values('channels'),
    transaction.values('heldFiles'),
    transaction.keys('uploads'),
  ]);
  const held = new Map(heldFiles.map((file) => [file.id, file]));
  const wholeIds = new Set(heldFiles.filter(({ isWhole }) => isWhole).map(({ id }) => id));
  const approved = new Set(options.approvedDownloads);

  const stateOf = ({ id, size }: Attachment, isUnasked: boolean): FileState => {
    if (wholeIds.has(id)) return 'whole';
    if (uploadIds.includes(id)) return 'coming';
    const isCostly = options.dataSaver || (isUnasked && size > LARGEST_UNASKED);
    if (isCostly && !approved.has(id)) return 'asks';
    return areFilesStopped(options, transaction.environment.now()) ? 'overBudget' : (obstacles.get(id) ?? 'due');
  };
  const describe = (
    { channelId, id: messageId, position }: MessageRow,
    file: Attachment,
    state: FileState,
  ): KeptFile => {
    const { id, name, type, size, image } = file;
    const previewId = image?.thumbnailId;
    const lacksPreview = previewId && !wholeIds.has(previewId) && !uploadIds.includes(previewId);
    const missingPreviewId = lacksPreview && !obstacles.has(previewId) ? previewId : null;
    const heldBytes = heldLength(held.get(id));
    return { channelId, messageId, position, id, name, type, size, missingPreviewId, heldBytes, state };
  };

  return {
    wholeIds,
    hasSnapshot: new Map(channels.map(({ channelId, hasSnapshot }) => [channelId, hasSnapshot])),
    messageAt: async (place) => {
      const message = await index.messageAt(transaction, place);
      // After a restore of the server, a position can hold another message.
      return !message || message.id === place.messageId
        ? message
        : findHeldMessage(transaction, place.channelId, place.messageId);
    },
    filesOf: (message, isUnasked) => [
      ...message.attachments
        .filter(({ missing }) => !missing)
        .map((file) => describe(message, file, stateOf(file, isUnasked))),
      ...(message.announced ?? [])
        .filter(({ state }) => state === 'coming')
        .map((file) => describe(message, file, 'coming')),
    ],
  };
}

async function surveyChosen(
  transaction: Transaction,
  surveyor: Surveyor,
): Promise<{ chosenFiles: KeptFile[]; kept: KeptMessage[] }> {
  const chosenFiles: KeptFile[] = [];
  const kept: KeptMessage[] = [];
  const { keptFiles } = await readOptions(transaction);
  for (const record of keptFiles.filter(({ channelId }) => surveyor.hasSnapshot.has(channelId))) {
    const message = await surveyor.messageAt(record);
    const file = message && surveyor.filesOf(message, false).find(({ id }) => id === record.fileIds[0]);
    if (file) chosenFiles.push(file);
    if (file || !message || isPresumedExpired(message))
      kept.push({ ...record, position: file?.position ?? record.position });
  }
  return { chosenFiles, kept };
}

async function surveyChannel(
  transaction: Transaction,
  channel: ChannelState,
  { index, surveyor, obstacles }: { index: PageIndex; surveyor: Surveyor; obstacles: Obstacles },
): Promise<KeptChannel> {
  const { channelId, latest, hasSnapshot } = channel;
  const { dataSaver, approvedDownloads } = await readOptions(transaction);
  const uses = (await transaction.values('pageUse', keysStartingWith(`${channelId}:`)))
    .filter(({ threadId }) => threadId === undefined)
    .sort((first, second) => second.page - first.page);
  const pages = await Promise.all(uses.map((use) => index.pageWithFiles(transaction, use)));
  const whole = new Set(uses.filter((_, at) => pages[at]?.whole).map(({ page }) => page));
  const last = latest ? lastPageOf(channel) : -1;
  const emptied = removedOf((await readRow(transaction, 'channel', channelId))?.retention, channel)?.pages ?? [];
  const missingPages = Array.from({ length: last + 1 }, (_, back) => last - back).filter(
    (page) => !whole.has(page) && !coversPosition(emptied, page),
  );
  const asks = dataSaver && !approvedDownloads.includes(channelId);
  const lacking = asks ? 'asks' : obstacles.has(channelId) ? 'noRoom' : 'due';
  return {
    channelId,
    missingPages,
    historyState: hasSnapshot && missingPages.length === 0 ? 'whole' : lacking,
    files: pages.flatMap(({ messages }) => messages.toReversed().flatMap((each) => surveyor.filesOf(each, false))),
  };
}

async function record(transaction: Transaction, changes: Partial<DeviceOptions>): Promise<void> {
  const options = await readOptions(transaction);
  if (JSON.stringify({ ...options, ...changes }) === JSON.stringify(options)) return;
  await updateOptions(transaction, changes);
  // What is no longer kept has become cache.
  await enforceCacheCap(transaction);
}

/** Takes stock of what is to be kept, and brings the records that protect it up to date. */
export async function survey(transaction: Transaction, index: PageIndex, obstacles: Obstacles): Promise<Inventory> {
  const surveyor = await createSurveyor(transaction, index, obstacles);
  const options = await readOptions(transaction);
  const { documents, kept: keptDocuments } = await surveyDocuments(transaction, surveyor);
  const { orders, kept: keptOrders } = await surveyOrders(transaction, surveyor);
  const { chosenFiles, kept: keptFiles } = await surveyChosen(transaction, surveyor);
  const channels: KeptChannel[] = [];
  for (const channelId of options.keptChannels) {
    const channel = await transaction.get('channels', channelId);
    if (channel) channels.push(await surveyChannel(transaction, channel, { index, surveyor, obstacles }));
  }

  // A large pinned file that is also in a kept channel needs no word, so a later listing replaces an earlier one.
  const listed = [
    ...documents.flatMap(({ files, outdated }) => [...(files ?? []), ...(outdated?.files ?? [])]),
    ...orders.flatMap(({ files }) => files ?? []),
    ...chosenFiles,
    ...channels.flatMap(({ files }) => files),
  ];
  const files = new Map(listed.map((file) => [file.id, file]));
  for (const each of [...documents, ...orders]) each.files &&= each.files.map((file) => files.get(file.id) ?? file);

  // A device that is starting over has no channels to go by.
  if ((await readSyncState(transaction)).cursor !== null) {
    const unfinished = new Set([
      ...listed.filter(({ state, missingPreviewId }) => state !== 'whole' || missingPreviewId).map(({ id }) => id),
      ...channels.filter(({ historyState }) => historyState !== 'whole').map(({ channelId }) => channelId),
    ]);
    await record(transaction, {
      keptDocuments,
      keptOrders: keptOrders.length > 0 ? keptOrders : undefined,
      keptFiles,
      keptChannels: channels.map(({ channelId }) => channelId),
      approvedDownloads: options.approvedDownloads.filter((id) => unfinished.has(id)),
    });
  }
  return { documents, orders, chosenFiles, channels, files, wholeIds: surveyor.wholeIds };
}
