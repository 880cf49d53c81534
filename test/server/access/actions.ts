import { randomUUID } from 'node:crypto';
import { tasksOf } from '@/domain/markup/tasks';
import { Api, sendAction } from '../../support/api';
import {
  NOBODY,
  SIGNED_IN,
  NOT_GUESTS,
  WORKSPACE,
  CHANNEL,
  ADMIN,
  CHECKLIST,
  type Setting,
  type Rows,
  action,
  onMessage,
  dot,
} from './setting';

export const actionRows: Rows = {
  'action sendMessage': [CHANNEL, action(({ channel }) => sendAction(channel, 'Hello'))],
  'action editMessage': [
    NOBODY,
    action((setting) => ({
      kind: 'editMessage',
      ...onMessage(setting),
      text: 'Mine',
      base: { value: 'secret', version: {} },
      dot,
    })),
  ],
  'action deleteMessage': [
    ADMIN,
    async (caller, { owner, channel }) => {
      const messageId = await owner.send(channel, 'Hello');
      await caller.act({ kind: 'deleteMessage', channelId: channel, messageId });
      return (await owner.messages(channel)).every(({ id }) => id !== messageId);
    },
  ],
  'action withdraw': [
    NOBODY,
    async (caller, { owner, channel, message }) => {
      await caller.act({ kind: 'withdraw', operationId: randomUUID(), messageId: message });
      return !(await owner.texts(channel)).includes('secret');
    },
  ],
  'action react': [
    CHANNEL,
    action((setting) => ({
      kind: 'react',
      ...onMessage(setting),
      emoji: '👍',
      on: true,
      deviceId: dot.deviceId,
      seenSeq: 0,
    })),
  ],
  'action markRead': [CHANNEL, action((setting) => ({ kind: 'markRead', ...onMessage(setting), position: 1 }))],
  'action markDelivered': [
    CHANNEL,
    action((setting) => ({ kind: 'markDelivered', ...onMessage(setting), position: 1 })),
  ],
  ...Object.fromEntries(
    Object.entries({
      pinMessage: { pinned: true },
      saveMessage: { saved: true },
      followThread: { following: true },
      resolveThread: { resolved: true },
      markThreadRead: {},
      markUnread: { unread: true },
      markMentionSeen: {},
      markReactionsSeen: { upTo: 0 },
    }).map(([kind, fields]) => [
      `action ${kind}`,
      [
        CHANNEL,
        action((setting) => ({ kind, ...onMessage(setting), threadId: setting.message, position: 1, ...fields })),
      ],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries({
      acknowledge: [CHANNEL, { wording: 1 }],
      markOrder: [CHANNEL, { wording: 1, state: 'seen' }],
      remind: [ADMIN, {}],
      tick: [CHANNEL, { item: tasksOf(CHECKLIST)[0]!.key, done: true, seenSeq: 0 }],
      markHeld: [CHANNEL, { deviceId: dot.deviceId, held: true }],
    }).map(([kind, [allowed, fields]]) => [
      `action ${kind}`,
      [allowed, action(({ channel, order }) => ({ kind, channelId: channel, messageId: order, ...fields }))],
    ]),
  ),
  ...Object.fromEntries(
    ['deliverPreview', 'deliverFile', 'cancelFile'].map((kind) => [
      `action ${kind}`,
      [
        NOBODY,
        async (caller: Api, { owner, channel }: Setting) => {
          const upload = () => caller.upload(Buffer.from('bytes'), { filetype: 'image/png' }).catch(() => randomUUID());
          const [fileId, previewId] = [await upload(), await upload()];
          const image = { width: 1, height: 1, thumbnailId: null };
          const attachments = [{ id: fileId, name: 'photo.png', type: 'image/png', size: 5, image }];
          const send = { ...sendAction(channel, 'Hello'), attachments, filesFollow: true };
          const { seq } = await owner.act(send);
          await caller.act({ kind, channelId: channel, messageId: send.messageId, fileId, previewId });
          return (await owner.changes(seq)).rows.length > 0;
        },
      ],
    ]),
  ),
  'action createChannel': [
    NOT_GUESTS,
    action(() => ({ kind: 'createChannel', channelId: randomUUID(), name: 'new', private: false })),
  ],
  'action joinChannel': [WORKSPACE, action(({ open }) => ({ kind: 'joinChannel', channelId: open }))],
  'action leaveChannel': [SIGNED_IN, action(({ open }) => ({ kind: 'leaveChannel', channelId: open }))],
  'action renameChannel': [
    ADMIN,
    action(({ channel }) => ({ kind: 'renameChannel', channelId: channel, value: 'secret', base: null })),
  ],
  'action setTopic': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setTopic', channelId: channel, value: 'Topic', base: null })),
  ],
  'action archiveChannel': [
    ADMIN,
    action(({ channel }) => ({ kind: 'archiveChannel', channelId: channel, archived: false })),
  ],
  'action setChannelRules': [
    ADMIN,
    action(({ channel }) => ({
      kind: 'setChannelRules',
      channelId: channel,
      rules: { posting: false, everyone: false, urgent: false, trustedIds: [] },
    })),
  ],
  'action muteChannel': [CHANNEL, action(({ channel }) => ({ kind: 'muteChannel', channelId: channel, muted: true }))],
  'action setNotificationLevel': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setNotificationLevel', channelId: channel, level: 'nothing' })),
  ],
  'action setFavourite': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setFavourite', channelId: channel, favourite: true })),
  ],
  'action setMember': [
    CHANNEL,
    action(({ channel, target }) => ({ kind: 'setMember', channelId: channel, userId: target, member: true })),
  ],
  'action setName': [SIGNED_IN, action(() => ({ kind: 'setName', name: 'Name' }))],
  'action setPicture': [SIGNED_IN, action(() => ({ kind: 'setPicture', dataUrl: null }))],
  'action setPresence': [SIGNED_IN, action(() => ({ kind: 'setPresence', presence: 'away' }))],
  'action setTimeZone': [SIGNED_IN, action(() => ({ kind: 'setTimeZone', timeZone: 'Europe/Oslo' }))],
  'action setSetting': [
    SIGNED_IN,
    action(() => ({ kind: 'setSetting', key: 'a.b', value: 1, base: { value: null, version: {} }, dot })),
  ],
  'action discardUploads': [
    NOBODY,
    async (caller, { owner }) => {
      const id = await owner.upload(Buffer.from('unattached'));
      await caller.act({ kind: 'discardUploads', ids: [id] });
      return !(await owner.request(`/files/${id}`)).ok;
    },
  ],
};
