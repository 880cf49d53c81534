import * as z from 'zod/mini';
import { deviceIdSchema, dotSchema, versionVectorSchema } from '../merging/version-vector';
import { attachmentSchema, fileIdSchema, TOO_MANY_FILES } from '../messages/files';
import {
  captionSchema,
  countSchema,
  emojiSchema,
  EMPTY_MESSAGE,
  idSchema,
  messageTextSchema,
  nameSchema,
  pictureSchema,
  topicSchema,
} from '../validation/fields';
import { limits } from '../validation/limits';
import { acceptsSetting, settingKeySchema, settingValueSchema } from '../workspace/settings';

export const presenceSchema = z.enum(['online', 'away', 'dnd']);
export type Presence = z.infer<typeof presenceSchema>;

const inChannel = { channelId: idSchema };
const onMessage = { ...inChannel, messageId: idSchema };
/** An older app sends no revision. Its change then always applies, since it could not show a conflict. */
const onProfile = { revision: z.optional(z.object({ seen: versionVectorSchema, dot: dotSchema })) };

/**
 * What an operation asks for. Each kind has one effect in the engine and one handler on the server.
 * It is built at its first use, which a start with an empty outbox does not reach.
 */
export const actionSchema = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z
      .object({
        kind: z.literal('sendMessage'),
        ...onMessage,
        text: captionSchema,
        replyToId: z.nullable(idSchema),
        /** Starts the direct conversation of these people, if it does not exist yet. */
        participants: z.optional(
          z
            .array(idSchema)
            .check(
              z.maxLength(
                limits.conversationPeople,
                `A conversation can have at most ${limits.conversationPeople} people.`,
              ),
            ),
        ),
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
    z.object({
      kind: z.literal('editMessage'),
      ...onMessage,
      text: messageTextSchema,
      base: z.object({ value: captionSchema, version: versionVectorSchema }),
      dot: dotSchema,
    }),
    z.object({ kind: z.literal('deleteMessage'), ...onMessage }),
    z.object({
      kind: z.literal('react'),
      ...onMessage,
      emoji: emojiSchema,
      on: z.boolean(),
      deviceId: deviceIdSchema,
      seenSeq: countSchema,
    }),
    z.object({ kind: z.literal('markRead'), ...onMessage, position: countSchema }),
    z.object({ kind: z.literal('markDelivered'), ...onMessage, position: countSchema }),
    z.object({ kind: z.literal('createChannel'), ...inChannel, name: nameSchema, private: z.boolean() }),
    z.object({ kind: z.literal('joinChannel'), ...inChannel }),
    z.object({ kind: z.literal('leaveChannel'), ...inChannel }),
    z.object({ kind: z.literal('renameChannel'), ...inChannel, value: nameSchema, base: z.nullable(z.string()) }),
    z.object({ kind: z.literal('setTopic'), ...inChannel, value: topicSchema, base: z.nullable(z.string()) }),
    z.object({ kind: z.literal('archiveChannel'), ...inChannel, archived: z.boolean() }),
    z.object({ kind: z.literal('muteChannel'), ...inChannel, muted: z.boolean() }),
    z.object({ kind: z.literal('setMember'), ...inChannel, userId: idSchema, member: z.boolean() }),
    z.object({ kind: z.literal('setName'), ...onProfile, name: nameSchema }),
    z.object({ kind: z.literal('setPicture'), ...onProfile, dataUrl: z.nullable(pictureSchema) }),
    z.object({ kind: z.literal('setPresence'), presence: presenceSchema }),
    z
      .object({
        kind: z.literal('setSetting'),
        key: settingKeySchema,
        value: settingValueSchema,
        base: z.object({ value: settingValueSchema, version: versionVectorSchema }),
        dot: dotSchema,
      })
      .check(
        z.refine(({ key, value }) => acceptsSetting(key, value), {
          message: 'This setting cannot have that value.',
          path: ['value'],
        }),
      ),
    z.object({ kind: z.literal('discardUploads'), ids: z.array(fileIdSchema).check(z.minLength(1), z.maxLength(200)) }),
    // Takes back an operation that may or may not have arrived, and deletes the message if it sent one.
    z.object({ kind: z.literal('withdraw'), operationId: idSchema, messageId: z.nullable(idSchema) }),
  ]),
);

export type Action = z.infer<typeof actionSchema>;
export type ActionKind = Action['kind'];
export type ActionOf<Kind extends ActionKind> = Extract<Action, { kind: Kind }>;

export type MarkAction = ActionOf<'markRead' | 'markDelivered'>;

/** Marks only move forward, so a repeat is harmless and nobody needs a record of them. */
export function isMark(action: Action): action is MarkAction {
  return action.kind === 'markRead' || action.kind === 'markDelivered';
}
