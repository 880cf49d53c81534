import * as z from 'zod/mini';
import { request } from './request';
import * as documents from './documents.generated';

const setUpSchema = z.object({
  defaultChannelIds: z.array(z.string()),
  hasImported: z.boolean(),
  hasInvited: z.boolean(),
});
export type SetUp = z.infer<typeof setUpSchema>;

export const setUp = {
  read: () => request(documents.SetUpDocument, {}, setUpSchema),
  setName: (name: string) => request(documents.SetWorkspaceNameDocument, { name }, z.boolean()),
  setPicture: (dataUrl: string | null) => request(documents.SetWorkspacePictureDocument, { dataUrl }, z.boolean()),
  setDefaultChannel: (channelId: string, isDefault: boolean) =>
    request(documents.SetDefaultChannelDocument, { channelId, isDefault }, z.boolean()),
  setChecklistDismissed: (dismissed: boolean) =>
    request(documents.SetChecklistDismissedDocument, { dismissed }, z.boolean()),
};
