import { idSchema } from '../validation/fields';
import { messageSubject } from './subjects';

// What the descriptors of actions about one message have in common.

interface OnMessage {
  kind: string;
  messageId: string;
}

export const onMessage = { channelId: idSchema, messageId: idSchema };

export const aboutMessage = ({ messageId }: { messageId: string }): string => messageSubject(messageId);

/** With the message as its subject, such an action goes when that is deleted or discarded. */
export const changeRules = {
  lane: 'edits',
  subject: aboutMessage,
  needs: (action: { messageId: string }) => [aboutMessage(action)],
  carriesText: false,
  countsAsWaiting: true,
} as const;

/** For what a person sets on a message, of which only the latest of each kind counts. */
export const flagRules = {
  ...changeRules,
  lane: 'reactions',
  variant: ({ kind }: OnMessage) => ` ${kind}`,
  folding: 'latest',
  endsWithMessage: true,
} as const;

/** For what a device reports of a message, which is not counted as waiting. */
export const reportRules = {
  lane: 'marks',
  subject: ({ kind, messageId }: OnMessage) => `${kind}:${messageId}`,
  folding: 'latest',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: false,
} as const;
