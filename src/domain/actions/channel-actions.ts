import * as z from 'zod/mini';
import { idSchema, nameSchema, topicSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { channelRulesSchema } from '../workspace/channel-rules';
import { checkVisibleName } from '../workspace/names';
import { notificationLevelSchema } from '../workspace/notification-level';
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
  describeAction({
    ...membershipRules,
    kind: 'createChannel',
    fields: { ...inChannel, name: nameSchema, private: z.boolean() },
    createsSubject: true,
    channelNames: ({ name }) => ({ takes: name }),
    checkNew: ({ name }) => checkVisibleName(name),
  }),
  describeAction({ ...membershipRules, kind: 'joinChannel', fields: inChannel, createsSubject: true }),
  describeAction({
    ...membershipRules,
    kind: 'leaveChannel',
    fields: inChannel,
    lane: 'leaving',
    access: () => 'closes',
  }),
  describeAction({
    ...managementRules,
    kind: 'renameChannel',
    fields: { ...inChannel, value: nameSchema, base },
    channelNames: ({ value, base }) => ({ takes: value, frees: base }),
    checkNew: ({ value }) => checkVisibleName(value, 'value'),
  }),
  describeAction({ ...managementRules, kind: 'setTopic', fields: { ...inChannel, value: topicSchema, base } }),
  describeAction({
    ...managementRules,
    kind: 'archiveChannel',
    fields: { ...inChannel, archived: z.boolean() },
    access: ({ archived }) => (archived ? 'closes' : 'reopens'),
  }),
  // What earlier releases have in place of `setNotificationLevel`.
  describeAction({ ...managementRules, kind: 'muteChannel', fields: { ...inChannel, muted: z.boolean() } }),
  describeAction({
    ...managementRules,
    kind: 'setNotificationLevel',
    fields: { ...inChannel, level: notificationLevelSchema },
  }),
  describeAction({
    ...managementRules,
    kind: 'setChannelRules',
    fields: {
      ...inChannel,
      rules: z.extend(channelRulesSchema, {
        trustedIds: z.array(idSchema).check(z.maxLength(limits.trustedPerChannel)),
      }),
    },
  }),
  describeAction({ ...managementRules, kind: 'setFavourite', fields: { ...inChannel, favourite: z.boolean() } }),
  describeAction({
    ...managementRules,
    kind: 'setMember',
    fields: { ...inChannel, userId: idSchema, member: z.boolean() },
    subject: ({ kind, channelId, userId }) => `${kind}:${channelId}:${userId}`,
  }),
] as const;
