import * as z from 'zod/mini';
import { mentionedSchema } from '@/domain/messages/mentioned';
import type { Draft } from '@/engine/store/schema';
import { localKeys, readLocal, readLocalJson, writeLocal } from './local-storage';

type Written = Pick<Draft, 'text' | 'mentions'>;

/** What was in a composer when the database could not take it, or not in time. */
export function readRescuedDraft(accountId: string, composerKey: string): Written | null {
  const text = readLocal(localKeys.unsavedDraft(accountId, composerKey));
  if (text === null) return null;
  return { text, mentions: readLocalJson(localKeys.unsavedPicks(accountId, composerKey), z.array(mentionedSchema)) };
}

/** Null forgets it. */
export function rescueDraft(accountId: string, composerKey: string, written: Written | null): void {
  const picks = written?.text && written.mentions?.length ? JSON.stringify(written.mentions) : '';
  writeLocal(localKeys.unsavedDraft(accountId, composerKey), written?.text ?? '');
  writeLocal(localKeys.unsavedPicks(accountId, composerKey), picks);
}

/** For texts that come back to one composer. */
export function joinWritten(parts: Written[]): Written {
  return {
    text: parts.flatMap(({ text }) => text || []).join('\n'),
    mentions: parts.flatMap(({ mentions = [] }) => mentions),
  };
}
