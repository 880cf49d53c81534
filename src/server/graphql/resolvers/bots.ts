import * as z from 'zod/mini';
import { failsWith, idSchema, nameSchema, parseInput } from '@/domain/validation/fields';
import { checkPersonName, checkVisibleName } from '@/domain/workspace/names';
import { revokeSessions } from '../../accounts/sessions';
import { audit } from '../../audit/write-entry';
import { changeBotAccount } from '../../bots/bot-account';
import { createBot, setBotActive, setBotChannels } from '../../bots/management';
import { listBots, requireBot, type BotListing } from '../../bots/queries';
import { createBotToken } from '../../bots/tokens';
import { requireDevice, type RequestContext } from '../../http/context';
import type { Commit } from '../../sync/commits/commit';
import type { Viewer } from '../../sync/feed/viewer';
import { commitAsAdmin, requireAdmin } from './admin-rights';
import { proposedIdSchema } from './proposed-id';
import type { Resolvers } from './schema.generated';

// Each admission takes several statements, and all of them share one commit.
const MOST_AT_ONCE = 100;

const channelIdsSchema = z
  .array(idSchema)
  .check(z.maxLength(MOST_AT_ONCE, failsWith('refusal.tooManyBotChannels', { most: MOST_AT_ONCE })));

const namedSchema = z.object({ id: proposedIdSchema, name: nameSchema });

/** Not with an API token, which could otherwise pass its channels on to a bot that outlasts it. */
function changeBot(
  context: RequestContext,
  id: string,
  change: (commit: Commit, admin: Viewer) => Promise<void>,
): Promise<BotListing> {
  requireDevice(context);
  return commitAsAdmin(context, async (commit, admin) => {
    await requireBot(commit.db, admin, id);
    await change(commit, admin);
    return requireBot(commit.db, admin, id);
  });
}

export const botResolvers: Resolvers = {
  Query: {
    bots: async (_, __, context) => listBots(context.services.db, await requireAdmin(context)),
  },
  Mutation: {
    createBot: (_, input, context) => {
      requireDevice(context);
      return commitAsAdmin(context, async (commit, admin) => {
        const bot = parseInput(z.extend(namedSchema, { channelIds: channelIdsSchema }), input);
        checkPersonName(bot.name);
        await createBot(commit, admin, bot);
        return requireBot(commit.db, admin, bot.id);
      });
    },
    renameBot: (_, input, context) =>
      changeBot(context, input.id, (commit) => {
        const { id, name } = parseInput(namedSchema, input);
        checkPersonName(name);
        return changeBotAccount(commit, id, { name });
      }),
    setBotActive: async (_, { id, active }, context) => {
      const bot = await changeBot(context, id, (commit, admin) => setBotActive(commit, admin, id, active));
      if (active) return bot;
      await revokeSessions(context.services, id, () => true);
      return { ...bot, tokens: [] };
    },
    setBotChannels: (_, input, context) =>
      changeBot(context, input.id, (commit, admin) => {
        const changes = parseInput(z.object({ add: channelIdsSchema, remove: channelIdsSchema }), input);
        return setBotChannels(commit, admin, input.id, changes);
      }),
    createBotToken: (_, input, context) => {
      requireDevice(context);
      return commitAsAdmin(context, async (commit, admin) => {
        const bot = await requireBot(commit.db, admin, input.botId);
        const token = parseInput(namedSchema, input);
        checkVisibleName(token.name);
        return createBotToken(commit, admin, bot, token);
      });
    },
    revokeBotToken: async (_, { botId, id }, context) => {
      const { services } = context;
      requireDevice(context);
      const admin = await requireAdmin(context);
      await requireBot(services.db, admin, botId);
      if ((await revokeSessions(services, botId, (session) => session.id === id)) === 0) return false;
      const place = { db: services.db, workspaceId: admin.workspaceId, now: services.now() };
      await audit(place, { kind: 'tokenRevoked', actorId: admin.userId, personId: botId, tokenId: id });
      return true;
    },
  },
};
