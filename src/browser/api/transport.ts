import * as z from 'zod/mini';
import { searchPageSchema } from '@/domain/messages/search-criteria';
import { exchangeAnswerSchema } from '@/domain/protocol/exchange';
import { packedBatchResultSchema, packOperations } from '@/domain/protocol/packed-batch';
import { channelSnapshotsSchema, feedPageSchema, rowSetSchema } from '@/domain/protocol/row-sets';
import type { Batch, Transport } from '@/engine/sync/connection/ports';
import {
  ApplyOperationsDocument,
  ChangesDocument,
  ChannelSnapshotsDocument,
  ExchangeDocument,
  HistoryDocument,
  LastSeenDocument,
  MessageAtTimeDocument,
  MessagePositionDocument,
  MessagesAtDocument,
  MissedRowsDocument,
  ReaderIdsDocument,
  RegisterDeviceKeyDocument,
  RollCallRowsDocument,
  SearchMessagesDocument,
  SnapshotDocument,
  ThreadHistoryDocument,
  UrgentRowsDocument,
} from './documents.generated';
import type { Requester } from './request';

export function packBatch({ operations, ...rest }: Batch): Omit<Batch, 'operations'> & { packedOperations: unknown } {
  return { ...rest, packedOperations: packOperations(operations) };
}

export function createTransport(send: Requester): Transport {
  const request: Requester = (document, variables, schema) => send(document, variables, schema, { byName: true });
  return {
    applyOperations: (from, batch) =>
      request(ApplyOperationsDocument, { from, batch: packBatch(batch) }, packedBatchResultSchema),
    exchange: (from, batch, pull) =>
      request(ExchangeDocument, { from, batch: packBatch(batch), pull }, exchangeAnswerSchema),
    snapshot: (from) => request(SnapshotDocument, { from }, rowSetSchema),
    channelSnapshots: (from, channelIds) =>
      request(ChannelSnapshotsDocument, { from, channelIds }, channelSnapshotsSchema),
    changes: (from, cursor, limit) => request(ChangesDocument, { from, cursor, limit }, feedPageSchema),
    missedRows: (from, missed) => request(MissedRowsDocument, { from, missed }, feedPageSchema),
    history: (from, channelId, page) => request(HistoryDocument, { from, channelId, page }, rowSetSchema),
    threadHistory: (from, channelId, threadId, page) =>
      request(ThreadHistoryDocument, { from, channelId, threadId, page }, rowSetSchema),
    urgentRows: (from, cursor) => request(UrgentRowsDocument, { from, cursor }, rowSetSchema),
    rollCallRows: (from, messageId) => request(RollCallRowsDocument, { from, messageId }, rowSetSchema),
    messagesAt: (from, places) => request(MessagesAtDocument, { from, places }, rowSetSchema),
    search: (from, search, cursor) => request(SearchMessagesDocument, { from, search, cursor }, searchPageSchema),
    messageAtTime: (from, channelId, time) =>
      request(MessageAtTimeDocument, { from, channelId, time }, z.nullable(z.string())),
    messagePosition: async (id) =>
      (await request(MessagePositionDocument, { id }, z.object({ position: z.number() }))).position,
    readerIds: (from, messageId) => request(ReaderIdsDocument, { from, messageId }, z.array(z.string())),
    lastSeen: (from) => request(LastSeenDocument, { from }, z.record(z.string(), z.number())),
    registerDeviceKey: (from, publicKey) => request(RegisterDeviceKeyDocument, { from, publicKey }, z.number()),
  };
}
