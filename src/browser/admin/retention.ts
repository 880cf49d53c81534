import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const ruledChannelSchema = z.object({
  channelId: z.string(),
  name: z.string(),
  days: z.nullable(z.number()),
  hold: z.boolean(),
});
const figures = { messages: z.number(), files: z.number(), bytes: z.number() };
const removalsSchema = z.object({ ...figures, record: z.object({ ...figures, wordings: z.number() }) });
export type Removals = z.infer<typeof removalsSchema>;

/** For one channel, or without one for the workspace. */
export interface RuleInput {
  channelId: string | null;
  days: number | null;
  hold: boolean;
}

export const retention = {
  listChannels: () => request(documents.ChannelRetentionDocument, {}, z.array(ruledChannelSchema)),
  preview: (rule: RuleInput) => request(documents.RetentionPreviewDocument, { ...rule }, removalsSchema),
  set: (rule: RuleInput) => request(documents.SetRetentionDocument, { ...rule }, z.boolean()),
};
