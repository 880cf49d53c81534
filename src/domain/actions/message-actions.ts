import * as z from 'zod/mini';
import { deviceIdSchema, dotSchema, versionVectorSchema } from '../merging/version-vector';
import { newContentSchema } from '../messages/content';
import { attachmentSchema, fileIdSchema } from '../messages/files';
import { picksSchema } from '../messages/mentioned';
import { emojiKey } from '../messages/reactions';
import { captionSchema, countSchema, emojiSchema, failsWith, idSchema, messageTextSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { describeAction } from './descriptor';
import { aboutMessage, changeRules, onMessage } from './message-rules';
import { channelSubject, messageSubject } from './subjects';

const baseSchema = z.object({ value: captionSchema, version: versionVectorSchema });

const cleanUpRules = {
  subject: ({ kind }: { kind: string }) => kind,
  folding: 'none',
  needs: () => [],
  carriesText: false,
} as const;

const markRules = {
  fields: { ...onMessage, position: countSchema },
  lane: 'marks',
  subject: ({ kind, channelId }: { kind: string; channelId: string }) => `${kind}:${channelId}`,
  folding: 'furthest',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: false,
} as const;

const TOO_MANY_PEOPLE = failsWith('refusal.tooManyPeople', { most: limits.conversationPeople });
const TOO_MANY_FILES = failsWith('refusal.tooManyFiles', { most: limits.filesPerMessage });

export const messageActions = [
  describeAction({
    kind: 'sendMessage',
    fields: {
      ...onMessage,
      text: captionSchema,
      content: z.optional(newContentSchema),
      replyToId: z.nullable(idSchema),
      /** The root of the thread that it replies in. Any message of that thread will do. */
      threadId: z.optional(idSchema),
      alsoInChannel: z.optional(z.boolean()),
      mentions: z.optional(picksSchema),
      needsAcknowledgement: z.optional(z.boolean()),
      urgent: z.optional(z.boolean()),
      /** The pinned message whose place it takes, once its files have all arrived. */
      revisionOf: z.optional(idSchema),
      /** Its files are only announced, and further operations deliver them (G13). */
      filesFollow: z.optional(z.boolean()),
      /** Starts the direct conversation of these people, if it does not exist yet. */
      participants: z.optional(z.array(idSchema).check(z.maxLength(limits.conversationPeople, TOO_MANY_PEOPLE))),
      attachments: z._default(z.array(attachmentSchema).check(z.maxLength(limits.filesPerMessage, TOO_MANY_FILES)), []),
    },
    refine: [
      (send) => send.text.trim() !== '' || send.attachments.length > 0,
      { message: failsWith('refusal.emptyMessage'), path: ['text'] },
    ],
    lane: 'messages',
    subject: aboutMessage,
    folding: 'none',
    needs: ({ channelId, replyToId, threadId, revisionOf }) => [
      channelSubject(channelId),
      ...[...new Set([replyToId, threadId, revisionOf])].flatMap((id) => (id ? [messageSubject(id)] : [])),
    ],
    carriesText: true,
    countsAsWaiting: true,
    isUrgent: ({ urgent }) => urgent === true,
    createsSubject: true,
    setsMessageStatus: true,
    needsOpenChannel: true,
  }),
  describeAction({
    ...changeRules,
    kind: 'editMessage',
    fields: {
      ...onMessage,
      text: messageTextSchema,
      mentions: z.optional(picksSchema),
      base: baseSchema,
      dot: dotSchema,
    },
    folding: 'revision',
    valueField: 'text',
    carriesText: true,
    setsMessageStatus: true,
    needsOpenChannel: true,
  }),
  describeAction({
    ...changeRules,
    kind: 'deleteMessage',
    fields: onMessage,
    folding: 'deletion',
    setsMessageStatus: true,
    endsWithMessage: true,
  }),
  describeAction({
    ...changeRules,
    kind: 'react',
    fields: { ...onMessage, emoji: emojiSchema, on: z.boolean(), deviceId: deviceIdSchema, seenSeq: countSchema },
    lane: 'reactions',
    folding: 'latest',
    variant: ({ emoji }) => emojiKey(emoji),
    endsWithMessage: true,
    needsOpenChannel: true,
  }),
  describeAction({ ...markRules, kind: 'markRead' }),
  describeAction({ ...markRules, kind: 'markDelivered', hasNoEcho: true }),
  describeAction({
    ...cleanUpRules,
    kind: 'discardUploads',
    fields: { ids: z.array(fileIdSchema).check(z.minLength(1), z.maxLength(200)) },
    lane: 'marks',
    countsAsWaiting: false,
  }),
  // Takes back an operation that may or may not have arrived, and deletes the message if it sent one.
  describeAction({
    ...cleanUpRules,
    kind: 'withdraw',
    fields: { operationId: idSchema, messageId: z.nullable(idSchema) },
    lane: 'access',
    variant: ({ operationId }) => operationId,
    countsAsWaiting: true,
  }),
] as const;
