import * as z from 'zod/mini';
import { idSchema, nameSchema, topicSchema } from '../validation/fields';
import { checkVisibleName } from '../workspace/names';
import { describeAction } from './descriptor';
import { channelSubject } from './subjects';

interface InChannel {
  kind: string;
  channelId: string;
}

const inChannel = { channelId: idSchema };
/** The value that the person saw. Null overwrites whatever is there. */
const base = z.nullable(z.string());

const membershipRules = {
  lane: 'access',
  subject: ({ channelId }: InChannel) => channelSubject(channelId),
  folding: 'membership',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: true,
} as const;

const managementRules = {
  lane: 'management',
  subject: ({ kind, channelId }: InChannel) => `${kind}:${channelId}`,
  folding: 'latest',
  needs: ({ channelId }: InChannel) => [channelSubject(channelId)],
  carriesText: false,
  countsAsWaiting: true,
} as const;

export const channelActions = [
  describeAction(z.object({ kind: z.literal('createChannel'), ...inChannel, name: nameSchema, private: z.boolean() }), {
    ...membershipRules,
    createsSubject: true,
    channelNames: ({ name }) => ({ takes: name }),
    checkNew: ({ name }) => checkVisibleName(name),
  }),
  describeAction(z.object({ kind: z.literal('joinChannel'), ...inChannel }), {
    ...membershipRules,
    createsSubject: true,
  }),
  describeAction(z.object({ kind: z.literal('leaveChannel'), ...inChannel }), {
    ...membershipRules,
    lane: 'leaving',
    access: () => 'closes',
  }),
  describeAction(z.object({ kind: z.literal('renameChannel'), ...inChannel, value: nameSchema, base }), {
    ...managementRules,
    channelNames: ({ value, base }) => ({ takes: value, frees: base }),
    checkNew: ({ value }) => checkVisibleName(value, 'value'),
  }),
  describeAction(z.object({ kind: z.literal('setTopic'), ...inChannel, value: topicSchema, base }), managementRules),
  describeAction(z.object({ kind: z.literal('archiveChannel'), ...inChannel, archived: z.boolean() }), {
    ...managementRules,
    access: ({ archived }) => (archived ? 'closes' : 'reopens'),
  }),
  describeAction(z.object({ kind: z.literal('muteChannel'), ...inChannel, muted: z.boolean() }), managementRules),
  describeAction(z.object({ kind: z.literal('setMember'), ...inChannel, userId: idSchema, member: z.boolean() }), {
    ...managementRules,
    subject: ({ kind, channelId, userId }) => `${kind}:${channelId}:${userId}`,
  }),
] as const;
