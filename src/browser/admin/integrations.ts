import * as z from 'zod/mini';
import { request } from './request';
import * as documents from './documents.generated';

const incomingSchema = z.object({
  id: z.string(),
  name: z.string(),
  channelId: z.string(),
  lastUsedAt: z.nullable(z.number()),
});
export type IncomingWebhook = z.infer<typeof incomingSchema>;

const botSchema = z.object({
  id: z.string(),
  name: z.string(),
  active: z.boolean(),
  channelIds: z.array(z.string()),
  tokens: z.array(z.object({ id: z.string(), name: z.string(), usedAt: z.nullable(z.number()) })),
});
export type Bot = z.infer<typeof botSchema>;

const outgoingSchema = z.object({
  id: z.string(),
  channelId: z.string(),
  url: z.string(),
  skipBots: z.boolean(),
  // A newer server may know more states and outcomes.
  state: z.string(),
  waiting: z.nullable(z.number()),
  nextTryAt: z.nullable(z.number()),
  lastAttempt: z.nullable(z.object({ at: z.number(), outcome: z.string(), status: z.nullable(z.number()) })),
});
export type OutgoingWebhook = z.infer<typeof outgoingSchema>;

const changedSchema = z.object({ id: z.string() });

export const incomingWebhooks = {
  list: () => request(documents.IncomingWebhooksDocument, {}, z.array(incomingSchema)),
  create: (input: documents.CreateIncomingWebhookMutationVariables) =>
    request(documents.CreateIncomingWebhookDocument, input, z.object({ url: z.string() })),
  revoke: (id: string) => request(documents.RevokeIncomingWebhookDocument, { id }, z.boolean()),
};

export const bots = {
  list: () => request(documents.BotsDocument, {}, z.array(botSchema)),
  create: (input: documents.CreateBotMutationVariables) => request(documents.CreateBotDocument, input, changedSchema),
  rename: (id: string, name: string) => request(documents.RenameBotDocument, { id, name }, changedSchema),
  setActive: (id: string, active: boolean) => request(documents.SetBotActiveDocument, { id, active }, changedSchema),
  setChannels: (input: documents.SetBotChannelsMutationVariables) =>
    request(documents.SetBotChannelsDocument, input, changedSchema),
  createToken: (input: documents.CreateBotTokenMutationVariables) =>
    request(documents.CreateBotTokenDocument, input, z.string()),
  revokeToken: (botId: string, id: string) => request(documents.RevokeBotTokenDocument, { botId, id }, z.boolean()),
};

export const outgoingWebhooks = {
  list: () => request(documents.OutgoingWebhooksDocument, {}, z.array(outgoingSchema)),
  create: (input: documents.CreateOutgoingWebhookMutationVariables) =>
    request(documents.CreateOutgoingWebhookDocument, input, z.object({ secret: z.string() })),
  pause: (id: string) => request(documents.PauseOutgoingWebhookDocument, { id }, z.boolean()),
  resume: (id: string) => request(documents.ResumeOutgoingWebhookDocument, { id }, z.boolean()),
  remove: (id: string) => request(documents.DeleteOutgoingWebhookDocument, { id }, z.boolean()),
};
