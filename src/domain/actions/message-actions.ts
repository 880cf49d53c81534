import * as z from 'zod/mini';
import { deviceIdSchema, dotSchema, versionVectorSchema } from '../merging/version-vector';
import { newContentSchema } from '../messages/content';
import { attachmentSchema, fileIdSchema, TOO_MANY_FILES } from '../messages/files';
import { emojiKey } from '../messages/reactions';
import {
  captionSchema,
  countSchema,
  emojiSchema,
  EMPTY_MESSAGE,
  idSchema,
  messageTextSchema,
} from '../validation/fields';
import { limits } from '../validation/limits';
import { describeAction } from './descriptor';
import { channelSubject, messageSubject } from './subjects';

const onMessage = { channelId: idSchema, messageId: idSchema };
const aboutMessage = ({ messageId }: { messageId: string }): string => messageSubject(messageId);

const markRules = {
  lane: 'marks',
  subject: ({ kind, channelId }: { kind: string; channelId: string }) => `${kind}:${channelId}`,
  folding: 'furthest',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: false,
} as const;

const TOO_MANY_PEOPLE = `A conversation can have at most ${limits.conversationPeople} people.`;

export const messageActions = [
  describeAction(
    z
      .object({
        kind: z.literal('sendMessage'),
        ...onMessage,
        text: captionSchema,
        content: z.optional(newContentSchema),
        replyToId: z.nullable(idSchema),
        /** Starts the direct conversation of these people, if it does not exist yet. */
        participants: z.optional(z.array(idSchema).check(z.maxLength(limits.conversationPeople, TOO_MANY_PEOPLE))),
        attachments: z._default(
          z.array(attachmentSchema).check(z.maxLength(limits.filesPerMessage, TOO_MANY_FILES)),
          [],
        ),
      })
      .check(
        z.refine(({ text, attachments }) => text.trim() !== '' || attachments.length > 0, {
          message: EMPTY_MESSAGE,
          path: ['text'],
        }),
      ),
    {
      lane: 'messages',
      subject: aboutMessage,
      folding: 'none',
      needs: ({ channelId, replyToId }) => [
        channelSubject(channelId),
        ...(replyToId ? [messageSubject(replyToId)] : []),
      ],
      carriesText: true,
      countsAsWaiting: true,
      createsSubject: true,
      setsMessageStatus: true,
      needsOpenChannel: true,
    },
  ),
  describeAction(
    z.object({
      kind: z.literal('editMessage'),
      ...onMessage,
      text: messageTextSchema,
      base: z.object({ value: captionSchema, version: versionVectorSchema }),
      dot: dotSchema,
    }),
    {
      lane: 'edits',
      subject: aboutMessage,
      folding: 'revision',
      valueField: 'text',
      needs: (action) => [aboutMessage(action)],
      carriesText: true,
      countsAsWaiting: true,
      setsMessageStatus: true,
      needsOpenChannel: true,
    },
  ),
  describeAction(z.object({ kind: z.literal('deleteMessage'), ...onMessage }), {
    lane: 'edits',
    subject: aboutMessage,
    folding: 'deletion',
    needs: () => [],
    carriesText: false,
    countsAsWaiting: true,
    setsMessageStatus: true,
    endsWithMessage: true,
  }),
  describeAction(
    z.object({
      kind: z.literal('react'),
      ...onMessage,
      emoji: emojiSchema,
      on: z.boolean(),
      deviceId: deviceIdSchema,
      seenSeq: countSchema,
    }),
    {
      lane: 'reactions',
      subject: aboutMessage,
      folding: 'latest',
      variant: ({ emoji }) => emojiKey(emoji),
      needs: (action) => [aboutMessage(action)],
      carriesText: false,
      countsAsWaiting: true,
      endsWithMessage: true,
      needsOpenChannel: true,
    },
  ),
  describeAction(z.object({ kind: z.literal('markRead'), ...onMessage, position: countSchema }), markRules),
  describeAction(z.object({ kind: z.literal('markDelivered'), ...onMessage, position: countSchema }), {
    ...markRules,
    hasNoEcho: true,
  }),
  describeAction(
    z.object({ kind: z.literal('discardUploads'), ids: z.array(fileIdSchema).check(z.minLength(1), z.maxLength(200)) }),
    {
      lane: 'marks',
      subject: ({ kind }) => kind,
      folding: 'none',
      needs: () => [],
      carriesText: false,
      countsAsWaiting: false,
    },
  ),
  // Takes back an operation that may or may not have arrived, and deletes the message if it sent one.
  describeAction(z.object({ kind: z.literal('withdraw'), operationId: idSchema, messageId: z.nullable(idSchema) }), {
    lane: 'access',
    subject: ({ kind }) => kind,
    folding: 'none',
    variant: ({ operationId }) => operationId,
    needs: () => [],
    carriesText: false,
    countsAsWaiting: true,
  }),
] as const;
