import * as z from 'zod/mini';
import { countSchema, idSchema } from '../validation/fields';
import { describeAction } from './descriptor';
import { flagRules, onMessage, reportRules } from './message-rules';

/** What people, and their devices, say of an order, a checklist or a pinned document. */
export const orderActions = [
  // It names the wording that was on screen. One for an earlier wording is recorded, and answers no later one.
  describeAction({
    ...flagRules,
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
  describeAction({ ...flagRules, kind: 'remind', fields: onMessage, needsOpenChannel: true }),
  // Unticking undoes only the tick that the person saw, so a tick made at the same time wins.
  describeAction({
    ...flagRules,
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
