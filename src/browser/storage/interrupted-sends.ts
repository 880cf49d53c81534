import * as z from 'zod/mini';
import { contentSchema } from '@/domain/messages/content';
import { mentionedSchema } from '@/domain/messages/mentioned';
import type { Engine } from '@/engine/engine';
import { localKeys, readLocalJson, writeLocal } from './local-storage';
import { joinWritten, readRescuedDraft, rescueDraft } from './rescued-drafts';

// Leaving a page aborts the write of a message that was only just sent. Only localStorage is quick enough to note it
// then. The next page sends it under the same id, so it arrives once even if that write went through (G2).

const sendSchema = z.object({
  messageId: z.string(),
  channelId: z.string(),
  /** Earlier releases had one composer for each channel, and noted none. */
  composerKey: z.optional(z.string()),
  text: z.string(),
  replyTo: z.nullable(z.object({ id: z.string(), position: z.nullable(z.number()) })),
  mentions: z.optional(z.array(mentionedSchema)),
  alsoInChannel: z.optional(z.boolean()),
  content: z.optional(contentSchema),
  needsAcknowledgement: z.optional(z.boolean()),
  urgent: z.optional(z.boolean()),
  participants: z.optional(z.array(z.string())),
});
type Send = z.infer<typeof sendSchema>;

function readSends(accountId: string): Send[] {
  return readLocalJson(localKeys.interruptedSends(accountId), z.array(sendSchema)) ?? [];
}

function writeSends(accountId: string, sends: Send[]): void {
  writeLocal(localKeys.interruptedSends(accountId), sends.length > 0 ? JSON.stringify(sends) : '');
}

function forget(accountId: string, { messageId }: Send): void {
  writeSends(
    accountId,
    readSends(accountId).filter((other) => other.messageId !== messageId),
  );
}

function save({ commands }: Engine, send: Send): Promise<string> {
  const { messageId, channelId, composerKey = channelId, participants, ...draft } = send;
  return commands.sendMessage(composerKey, draft, participants, messageId);
}

/** Puts a message in the outbox, or leaves that to the next page if this one is left first. */
export async function sendDespiteUnload(engine: Engine, send: Send): Promise<void> {
  const { accountId } = engine.store.environment;
  let isNoted = false;
  const note = (): void => {
    isNoted = true;
    writeSends(accountId, [...readSends(accountId), send]);
  };
  addEventListener('pagehide', note, { once: true });
  try {
    await save(engine, send);
  } finally {
    removeEventListener('pagehide', note);
    // The page has come back from the browser's back-forward cache.
    if (isNoted) forget(accountId, send);
  }
}

export function hasInterruptedSends(accountId: string): boolean {
  return readSends(accountId).length > 0;
}

/** Queues the noted sends. The text of one that cannot be saved goes back to its composer (G1). */
export async function finishInterruptedSends(engine: Engine): Promise<void> {
  const { accountId } = engine.store.environment;
  const unsent: Send[] = [];
  const sends = readSends(accountId);
  for (const send of sends) {
    try {
      if (!(await engine.messages.holds(send.channelId, send.messageId))) await save(engine, send);
    } catch {
      unsent.push(send);
    }
  }
  // After a sign-out meanwhile, none is noted any more, and no text may be left behind.
  const stillNoted = new Set(readSends(accountId).map(({ messageId }) => messageId));
  for (const send of unsent.filter(({ messageId }) => stillNoted.has(messageId)).reverse()) {
    const composerKey = send.composerKey ?? send.channelId;
    rescueDraft(accountId, composerKey, joinWritten([send, readRescuedDraft(accountId, composerKey) ?? { text: '' }]));
  }
  for (const send of sends) forget(accountId, send);
}
