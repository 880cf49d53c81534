import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import type { Action } from '@/domain/actions/action';
import { fileIdSchema, filePath, type Attachment } from '@/domain/messages/files';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { requireMembership } from '../../channels/queries';
import type { MessageRecord } from '../../db/tables';
import { fileNotFound } from '../../files/attaching';
import { requireSession, requireSyncSession, type RequestContext } from '../../http/context';
import { listReaderIds } from '../../marks/readers';
import { listMessages, messageNotFound, requireVisibleMessage, type AuthoredMessage } from '../../messages/queries';
import { runAction, SCRIPT_DEVICE_ID } from '../../operations/run-action';
import { readUser } from '../../people/people';
import { toMessageRow, versionOf } from '../../sync/feed/message-row';
import type { Resolvers } from './schema.generated';

const rangeSchema = z.object({
  before: z.nullish(z.int()),
  limit: z.int().check(z.gte(1, 'The limit must be at least 1.')),
});

/** A script gives no picture's size, so any picture among these gets a box of one shape. */
function attachmentFromScript(id: string): Attachment {
  if (!fileIdSchema.safeParse(id).success) throw fileNotFound();
  return { id, name: '', type: '', size: 0, image: { width: 400, height: 300, thumbnailId: null } };
}

/** About how many values GraphQL has to complete for it. */
function valuesOf({ reactions, attachments }: AuthoredMessage): number {
  return reactions.reduce((sum, { userIds }) => sum + 2 + userIds.length, 10 + 5 * attachments.length);
}

async function readMessage(context: RequestContext, id: string): Promise<AuthoredMessage> {
  const { db } = context.services;
  const message = await requireVisibleMessage(db, requireSession(context), id);
  return { ...toMessageRow(message), authorName: (await readUser(db, message.author_id)).name };
}

/** Builds the action from the message as it is inside the transaction. */
async function changeMessage(
  context: RequestContext,
  id: string,
  build: (target: { channelId: string; messageId: string }, current: MessageRecord) => Action,
): Promise<AuthoredMessage> {
  const viewer = requireSession(context);
  await runAction(context.services, viewer, async (db) => {
    const current = await requireVisibleMessage(db, viewer, id);
    return build({ channelId: current.channel_id, messageId: id }, current);
  });
  return readMessage(context, id);
}

function setReaction(context: RequestContext, id: string, emoji: string, on: boolean): Promise<AuthoredMessage> {
  const reaction = { kind: 'react', emoji, on, deviceId: SCRIPT_DEVICE_ID } as const;
  return changeMessage(context, id, (target, { seq }) => ({ ...reaction, ...target, seenSeq: seq }));
}

export const messageResolvers: Resolvers = {
  Query: {
    readerIds: async (_, { from, messageId }, context) => {
      const [{ services }, viewer] = [context, await requireSyncSession(context, from.accountId)];
      return services.turns.handOut(viewer.userId, await listReaderIds(services, viewer, messageId), () => 1);
    },
    messages: async (_, input, context) => {
      const { services } = context;
      const membership = await requireMembership(services.db, requireSession(context), input.channelId);
      const { before, limit } = parseInput(rangeSchema, input);
      const range = { before, limit: Math.min(limit, limits.messagesPerQuery) };
      return services.turns.handOut(membership.user_id, await listMessages(services, membership, range), valuesOf);
    },
    message: async (_, { id }, context) => {
      const message = await readMessage(context, id);
      if (message.deleted) throw messageNotFound('id');
      return message;
    },
  },
  Mutation: {
    sendMessage: async (_, input, context) => {
      const { channelId, text, id, replyToId, threadId, alsoInChannel, attachmentIds } = input;
      const viewer = requireSession(context);
      const messageId = parseInput(z.object({ id: idSchema }), { id: id ?? uuidv7() }).id;
      await runAction(context.services, viewer, () => ({
        kind: 'sendMessage',
        channelId,
        messageId,
        text,
        replyToId: replyToId ?? null,
        threadId: threadId ?? undefined,
        alsoInChannel: alsoInChannel ?? undefined,
        needsAcknowledgement: input.needsAcknowledgement ?? undefined,
        urgent: input.urgent ?? undefined,
        attachments: (attachmentIds ?? []).map(attachmentFromScript),
      }));
      return readMessage(context, messageId);
    },
    editMessage: (_, { id, text }, context) =>
      changeMessage(context, id, (target, current) => {
        if (current.deleted) throw messageNotFound('id');
        const version = versionOf(current);
        const dot = { deviceId: SCRIPT_DEVICE_ID, counter: (version[SCRIPT_DEVICE_ID] ?? 0) + 1 };
        return { kind: 'editMessage', ...target, text, base: { value: current.text, version }, dot };
      }),
    deleteMessage: async (_, { id }, context) => {
      await changeMessage(context, id, (target) => ({ kind: 'deleteMessage', ...target }));
      return true;
    },
    addReaction: (_, { messageId, emoji }, context) => setReaction(context, messageId, emoji, true),
    removeReaction: (_, { messageId, emoji }, context) => setReaction(context, messageId, emoji, false),
  },
  Message: {
    author: ({ authorId, authorName }) => ({ id: authorId, name: authorName }),
    replyToId: ({ replyTo }) => replyTo?.id ?? null,
    attachments: ({ attachments }) =>
      attachments.map((attachment) => ({ ...attachment, url: filePath(attachment.id) })),
  },
};
