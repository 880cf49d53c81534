import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const wordingSchema = z.object({
  number: z.number(),
  text: z.string(),
  writtenAt: z.number(),
  replacedAt: z.nullable(z.number()),
  followsGap: z.boolean(),
});
export type Wording = z.infer<typeof wordingSchema>;

const channelSchema = z.object({ id: z.string(), name: z.string(), private: z.boolean(), direct: z.boolean() });
export type ExportableChannel = z.infer<typeof channelSchema>;

export function setKeepsRecord(on: boolean): Promise<boolean> {
  return request(documents.SetKeepsRecordDocument, { on }, z.boolean());
}

export function listWordings(messageId: string, before: number | null): Promise<Wording[]> {
  return request(documents.WordingsDocument, { messageId, before }, z.array(wordingSchema));
}

export function listExportableChannels(search: string): Promise<ExportableChannel[]> {
  return request(documents.ExportableChannelsDocument, { search }, z.array(channelSchema));
}

export function askForExportPath(wanted: documents.ExportPathQueryVariables): Promise<string> {
  return request(documents.ExportPathDocument, wanted, z.string());
}
