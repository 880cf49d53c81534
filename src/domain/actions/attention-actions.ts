import * as z from 'zod/mini';
import { countSchema, idSchema } from '../validation/fields';
import { describeAction } from './descriptor';
import { flagRules, onMessage, reportRules } from './message-rules';

/** Where the device has the message, for its own screen. Null while the message waits. */
const position = z.nullable(countSchema);

/** The number of the last reply that the device knew of. Without it, the action covers all. */
const knownNumber = z.optional(countSchema);

/** What people do to keep messages in sight, or to clear them away. A thread is named by the id of its root. */
export const attentionActions = [
  describeAction({
    ...flagRules,
    kind: 'pinMessage',
    fields: { ...onMessage, position, pinned: z.boolean() },
    needsOpenChannel: true,
  }),
  describeAction({ ...flagRules, kind: 'saveMessage', fields: { ...onMessage, position, saved: z.boolean() } }),
  // These two share the lane of the replies, since a reply follows its thread and reopens it.
  describeAction({
    ...flagRules,
    kind: 'followThread',
    fields: { ...onMessage, knownNumber, following: z.boolean() },
    lane: 'messages',
  }),
  describeAction({
    ...flagRules,
    kind: 'resolveThread',
    fields: { ...onMessage, knownNumber, resolved: z.boolean() },
    lane: 'messages',
    needsOpenChannel: true,
  }),
  describeAction({
    ...reportRules,
    kind: 'markThreadRead',
    // The message is the last reply that was read, and the position its number.
    fields: { ...onMessage, threadId: idSchema, position: countSchema },
    subject: ({ kind, threadId }) => `${kind}:${threadId}`,
    folding: 'furthest',
  }),
  // A channel has one such mark. Taking it off names the message too, so that it cannot undo a newer one.
  describeAction({
    ...reportRules,
    kind: 'markUnread',
    fields: { ...onMessage, position: countSchema, unread: z.boolean() },
  }),
  // For a mention that was seen or dismissed beyond the read mark, so that the person's other devices agree.
  describeAction({ ...reportRules, kind: 'markMentionSeen', fields: { ...onMessage, position: countSchema } }),
  describeAction({ ...reportRules, kind: 'markReactionsSeen', fields: { ...onMessage, upTo: z.number() } }),
] as const;
