import * as z from 'zod/mini';
import { countSchema, idSchema } from '../validation/fields';
import { describeAction } from './descriptor';
import { messageSubject } from './subjects';

interface OnMessage {
  kind: string;
  messageId: string;
}

const onMessage = { channelId: idSchema, messageId: idSchema };

const answerRules = {
  lane: 'reactions',
  subject: ({ messageId }: OnMessage) => messageSubject(messageId),
  variant: ({ kind }: OnMessage) => ` ${kind}`,
  folding: 'latest',
  needs: ({ messageId }: OnMessage) => [messageSubject(messageId)],
  carriesText: false,
  countsAsWaiting: true,
  endsWithMessage: true,
} as const;

const reportRules = {
  lane: 'marks',
  subject: ({ kind, messageId }: OnMessage) => `${kind}:${messageId}`,
  folding: 'latest',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: false,
} as const;

/** What people, and their devices, say of an order, a checklist or a pinned document. */
export const orderActions = [
  // It names the wording that was on screen. One for an earlier wording is recorded, and answers no later one.
  describeAction({
    ...answerRules,
    kind: 'acknowledge',
    fields: { ...onMessage, wording: countSchema },
    variant: ({ wording }) => ` acknowledge ${wording}`,
  }),
  describeAction({
    ...reportRules,
    kind: 'markOrder',
    fields: { ...onMessage, wording: countSchema, state: z.enum(['onDevice', 'seen']) },
    variant: ({ state }) => state,
  }),
  describeAction({ ...answerRules, kind: 'remind', fields: onMessage, needsOpenChannel: true }),
  // Unticking undoes only the tick that the person saw, so a tick made at the same time wins.
  describeAction({
    ...answerRules,
    kind: 'tick',
    fields: { ...onMessage, item: idSchema, done: z.boolean(), seenSeq: countSchema },
    // An edit that adds the item has to arrive first.
    lane: 'edits',
    variant: ({ item }) => ` tick ${item}`,
    needsOpenChannel: true,
  }),
  // Whether this device has every file of a pinned message.
  describeAction({
    ...reportRules,
    kind: 'markHeld',
    fields: { ...onMessage, deviceId: z.uuid(), held: z.boolean() },
    hasNoEcho: true,
  }),
] as const;
