import * as z from 'zod/mini';
import { packedBatchResultSchema, packOperations } from '@/domain/protocol/packed-batch';
import { channelSnapshotsSchema, feedPageSchema, rowSetSchema } from '@/domain/protocol/row-sets';
import { rowsSchema } from '@/domain/rows/parse-rows';
import type { Transport } from '@/engine/sync/connection/ports';
import {
  ApplyOperationsDocument,
  ChangesDocument,
  ChannelSnapshotsDocument,
  HistoryDocument,
  MessagePositionDocument,
  MissedRowsDocument,
  SearchMessagesDocument,
  SnapshotDocument,
} from './documents.generated';
import type { Requester } from './request';

export function createTransport(request: Requester): Transport {
  return {
    applyOperations: (from, { operations, ...rest }) =>
      request(
        ApplyOperationsDocument,
        { from, batch: { ...rest, packedOperations: packOperations(operations) } },
        packedBatchResultSchema,
      ),
    snapshot: (from) => request(SnapshotDocument, { from }, rowSetSchema),
    channelSnapshots: (from, channelIds) =>
      request(ChannelSnapshotsDocument, { from, channelIds }, channelSnapshotsSchema),
    changes: (from, cursor, limit) => request(ChangesDocument, { from, cursor, limit }, feedPageSchema),
    missedRows: (from, missed) => request(MissedRowsDocument, { from, missed }, feedPageSchema),
    history: (from, channelId, page) => request(HistoryDocument, { from, channelId, page }, rowSetSchema),
    search: (from, search) => request(SearchMessagesDocument, { from, search }, rowsSchema),
    messagePosition: async (id) =>
      (await request(MessagePositionDocument, { id }, z.object({ position: z.number() }))).position,
  };
}
