import * as z from 'zod/mini';
import { request } from './request';
import * as documents from './documents.generated';

const size = { messages: z.number(), fileBytes: z.number() };
const channelSchema = z.object({
  ...size,
  id: z.string(),
  name: z.string(),
  private: z.boolean(),
  archived: z.boolean(),
  members: z.number(),
  lastMessageAt: z.nullable(z.number()),
});
export type ChannelSize = z.infer<typeof channelSchema>;
const figuresSchema = z.object({
  channels: z.array(channelSchema),
  conversations: z.object({ ...size, count: z.number() }),
});

const quota = z.nullable(z.number());
const storageSchema = z.object({
  bytes: z.number(),
  recordBytes: z.number(),
  workspaceQuota: quota,
  personQuota: quota,
  people: z.array(z.object({ userId: z.string(), bytes: z.number(), quota })),
});
export type StorageUse = z.infer<typeof storageSchema>;

export type QuotaHolder = { of: 'WORKSPACE' } | { of: 'PERSON'; userId?: string };

export const usage = {
  ofChannels: () => request(documents.ChannelSizesDocument, {}, figuresSchema),
  ofStorage: () => request(documents.StorageUseDocument, {}, storageSchema),
  setQuota: (holder: QuotaHolder, bytes: number | null) =>
    request(documents.SetQuotaDocument, { ...holder, bytes }, z.boolean()),
};
