import * as z from 'zod/mini';
import { searchCursorSchema, searchSchema } from '@/domain/messages/search-criteria';
import { MAX_WATCHED_PEOPLE } from '@/domain/protocol/operations';
import { packResults } from '@/domain/protocol/packed-batch';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { packRows } from '@/domain/rows/packed-rows';
import { idSchema, nameSchema, parseInput } from '@/domain/validation/fields';
import { noteUse, type Session } from '../../accounts/sessions';
import { requireMembership } from '../../channels/queries';
import { exchange } from '../../exchange/exchange';
import { requireSyncSession, type RequestContext } from '../../http/context';
import { readSearchPage, searchMessages } from '../../messages/search';
import { findMessageAtTime } from '../../messages/search-date';
import { readMissedRows } from '../../older-apps/missed-rows';
import { isLean } from '../../older-apps/whole-rows';
import { applyOperations } from '../../operations/apply-operations';
import { readRollCallRows } from '../../orders/read-roll-call';
import { readUser, settingsOf } from '../../people/people';
import { readLastSeen } from '../../people/presence';
import { readHistory, readMessagesAt, readThreadHistory } from '../../snapshots/history';
import { readChannelSnapshots, readSnapshot } from '../../snapshots/snapshots';
import { readUrgentRows } from '../../snapshots/urgent-rows';
import { readFeedPage } from '../../sync/feed/feed';
import { checkSyncOrigin, type SyncOrigin } from '../../sync/feed/head';
import type { Resolvers } from './schema.generated';

const watchedSchema = z.object({ userIds: z.array(idSchema).check(z.maxLength(MAX_WATCHED_PEOPLE)) });

async function syncing(context: RequestContext, from: SyncOrigin): Promise<Session> {
  const session = await requireSyncSession(context, from.accountId);
  await checkSyncOrigin(context.services.db, session, from);
  return session;
}

/** A batch also tells its device's name. */
async function sending(context: RequestContext, from: SyncOrigin, batch: { deviceName?: unknown }): Promise<Session> {
  const session = await syncing(context, from);
  if (session.kind === 'device') await noteUse(context.services, session, nameSchema.safeParse(batch.deviceName).data);
  return session;
}

export const syncResolvers: Resolvers = {
  Query: {
    snapshot: async (_, { from }, context) => readSnapshot(context.services, await syncing(context, from)),
    channelSnapshots: async (_, { from, channelIds }, context) =>
      readChannelSnapshots(context.services, await syncing(context, from), channelIds),
    changes: async (_, { from, cursor, limit }, context) => {
      const session = await syncing(context, from);
      await context.services.turns.next(session.userId);
      const levelAt = isLean(from)
        ? Math.floor(Math.max(0, Math.min(from.levelAt ?? cursor, cursor, Number.MAX_SAFE_INTEGER)))
        : undefined;
      const index = context.services.catchUps.indexFor(session.workspaceId);
      return readFeedPage(context.services.db, session, { after: cursor, limit, levelAt, index });
    },
    missedRows: async (_, { from, missed }, context) =>
      readMissedRows(context.services, await syncing(context, from), missed),
    history: async (_, { from, channelId, page }, context) =>
      readHistory(context.services, await syncing(context, from), channelId, page),
    threadHistory: async (_, { from, ...wanted }, context) =>
      readThreadHistory(context.services, await syncing(context, from), wanted),
    urgentRows: async (_, { from, cursor }, context) =>
      readUrgentRows(context.services, await syncing(context, from), cursor),
    rollCallRows: async (_, { from, messageId }, context) =>
      readRollCallRows(context.services.db, await syncing(context, from), messageId),
    lastSeen: async (_, { from }, context) => readLastSeen(context.services, await syncing(context, from)),
    messagesAt: async (_, { from, places }, context) =>
      readMessagesAt(context.services, await syncing(context, from), places),
    search: async (_, { from, search }, context) => {
      const session = await syncing(context, from);
      const { services } = context;
      const wanted = parseInput(searchSchema, search);
      return services.rateLimits.limitSearch(session.userId, () => searchMessages(services, session, wanted));
    },
    searchPage: async (_, { from, search, cursor }, context) => {
      const session = await syncing(context, from);
      const { services } = context;
      const wanted = parseInput(searchSchema, search);
      const after = cursor ? parseInput(searchCursorSchema, cursor) : null;
      return services.rateLimits.limitSearch(session.userId, () => readSearchPage(services, session, wanted, after));
    },
    messageAtTime: async (_, { from, ...target }, context) =>
      findMessageAtTime(context.services, await syncing(context, from), target),
  },
  Mutation: {
    applyOperations: async (_, { from, batch }, context) =>
      applyOperations(context.services, await sending(context, from, batch), batch),
    exchange: async (_, { from, ...input }, context) =>
      exchange(context.services, await sending(context, from, input.batch), { ...input, isLean: isLean(from) }),
    signalTyping: async (_, { from, channelId }, context) => {
      const { db, hub, rateLimits } = context.services;
      const session = await syncing(context, from);
      await rateLimits.spendOperations(session.userId, 1);
      await requireMembership(db, session, channelId);
      // Typing would give away someone who hides that they are online.
      const isShown = settingsOf(await readUser(db, session.userId))['privacy.showOnlineStatus'];
      if (isShown) hub.signalTyping(session, channelId);
      return isShown;
    },
    watchPeople: async (_, { from, ...input }, context) => {
      const { hub, rateLimits } = context.services;
      const session = await syncing(context, from);
      await rateLimits.spendOperations(session.userId, 1);
      return hub.watchPeople(session, context.request, parseInput(watchedSchema, input).userIds);
    },
  },
  BatchResult: { packedResults: ({ results }) => packResults(results) },
  Exchange: { packedResults: ({ results }) => packResults(results), packedRows: ({ rows }) => packRows(rows) },
  FeedPage: { packedRows: ({ rows }) => packRows(rows) },
  Subscription: {
    live: {
      subscribe: async (_, { from, ...options }, context) =>
        context.services.hub.subscribe(await syncing(context, from), {
          ...options,
          isLean: isLean(from),
          socket: context.request,
        }),
      resolve: (event: LiveEvent) => event,
    },
  },
};
