import * as z from 'zod/mini';
import { versionVectorSchema } from '@/domain/merging/version-vector';
import { mentionedSchema } from '@/domain/messages/mentioned';
import { localKeys, readLocalJson, writeLocal } from './local-storage';

const editSchema = z.object({
  channelId: z.string(),
  base: z.object({ value: z.string(), version: versionVectorSchema }),
  text: z.string(),
  mentions: z.optional(z.array(mentionedSchema)),
});

/** What is typed in a message's editor and not yet saved. */
export type UnfinishedEdit = z.infer<typeof editSchema>;

/** Returns the unfinished edits of all tabs, by message id. */
export function readUnfinishedEdits(accountId: string): Map<string, UnfinishedEdit> {
  const stored = readLocalJson(localKeys.unfinishedEdits(accountId), z.record(z.string(), editSchema));
  return new Map(Object.entries(stored ?? {}));
}

/** Stores an edit, or forgets it if it is null or its text is unchanged. */
export function keepUnfinishedEdit(accountId: string, messageId: string, edit: UnfinishedEdit | null): void {
  const edits = readUnfinishedEdits(accountId);
  if (edit && edit.text !== edit.base.value) edits.set(messageId, edit);
  else edits.delete(messageId);
  writeLocal(localKeys.unfinishedEdits(accountId), edits.size > 0 ? JSON.stringify(Object.fromEntries(edits)) : '');
}
