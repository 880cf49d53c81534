import * as z from 'zod/mini';
import { phraseSchema } from '@/domain/language/phrase';
import { request } from './request';
import * as documents from './documents.generated';

const [text, count] = [z.string(), z.number()];
const tallies = z.array(z.object({ reason: phraseSchema, count }));

const chatSchema = z.object({
  name: text,
  messages: count,
  files: count,
  missingFiles: count,
  earlierChannelId: z.nullable(text),
  authors: z.array(
    z.object({
      key: text,
      name: text,
      messages: count,
      suggestedUserId: z.nullable(text),
      possibleUserIds: z.array(text),
      settled: z.boolean(),
      ownKey: z.nullable(text),
    }),
  ),
  firstDate: text,
  readings: z.array(z.object({ order: z.enum(['DMY', 'MDY', 'YMD']), first: text, last: text })),
});
export type ChatPreview = z.infer<typeof chatSchema>;

const reportSchema = z.object({
  counts: z.record(
    z.enum(['people', 'bots', 'channels', 'conversations', 'messages', 'replies', 'reactions', 'pins', 'files']),
    count,
  ),
  people: z.array(
    z.object({ key: text, name: text, email: z.nullable(text), match: text, userId: text, inactive: z.nullable(text) }),
  ),
  channels: z.array(z.object({ id: text, sourceName: text, name: text, private: z.boolean(), messages: count })),
  skipped: tallies,
  notes: tallies,
});
export type ImportReport = z.infer<typeof reportSchema>;

const importSchema = z.object({
  id: text,
  kind: z.enum(['SLACK', 'WHATSAPP']),
  fileName: text,
  state: z.enum(['CHECKING', 'READY', 'RUNNING', 'STOPPED', 'DONE', 'FAILED']),
  createdAt: z.number(),
  done: count,
  total: z.nullable(count),
  error: z.nullable(phraseSchema),
  chat: z.nullable(chatSchema),
  report: z.nullable(reportSchema),
});
export type Import = z.infer<typeof importSchema>;
export type ImportChoices = documents.ImportChoices;

const accepted = z.object({ id: text });

export const imports = {
  list: () => request(documents.ImportsDocument, {}, z.array(importSchema)),
  preview: (id: string, kind: Import['kind']) => request(documents.PreviewImportDocument, { id, kind }, accepted),
  start: (id: string, choices?: ImportChoices) => request(documents.StartImportDocument, { id, choices }, accepted),
  stop: (id: string) => request(documents.StopImportDocument, { id }, accepted),
  discard: (id: string) => request(documents.DiscardImportDocument, { id }, z.boolean()),
};
