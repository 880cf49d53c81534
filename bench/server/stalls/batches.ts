import { randomUUID } from 'node:crypto';
import type { ActionKind } from '@/domain/actions/action';
import { tasksOf } from '@/domain/markup/tasks';
import { limits } from '@/domain/validation/limits';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { sendAction } from '../../../test/support/api';
import { textsOf } from '../../support/messages';
import { LONGEST_TEXT, REPLIES } from './crowded-workspace';
import { batchBodyOf, fullBatchOf, submit, times, type Load, type Loads, type Scene } from './load';

const ALL_APPLIED = /^\{"data":(?![^]*"outcome":"[^A])/;
const [TEXT] = textsOf(1) as [string];
const MARKS = '\u0301\u0316'.repeat(limits.messageCharacters / 2);

type Make = (index: number, scene: Scene) => object;

function batch(make: Make, { answer = ALL_APPLIED, most = 1_000, atOnce = 1 } = {}) {
  return (scene: Scene): Load => ({
    bodies: times(atOnce, () => fullBatchOf(scene.actor, (index) => make(index, scene), most)),
    answer,
  });
}

function after(prepare: (scene: Scene) => object[], load: (scene: Scene) => Load) {
  return async (scene: Scene) => (await scene.prepare(prepare(scene)), load(scene));
}

const inScratch = ({ channels }: Scene) => ({ channelId: channels.scratch });
const sending = (text: string, options = {}) => batch((_, { channels }) => sendAction(channels.scratch, text), options);
const joining = ({ emptyChannelIds }: Scene) =>
  emptyChannelIds.slice(0, 1_000).map((channelId) => ({ kind: 'joinChannel', channelId }));
const marking = (kind: string) =>
  batch((index, { channels }) => ({
    kind,
    channelId: channels.busy,
    messageId: `busy-${300 * (index + 1)}`,
    position: 0,
  }));
const onThread = ({ channels }: Scene, number = 0) => ({
  channelId: channels.threaded,
  messageId: `threaded-${1 + number}`,
});
/** On the last 1,000 messages of `busy`, which no load deletes. */
const flagging = (kind: string, fields: object, options = {}) =>
  batch(
    (index, { channels }) => ({
      kind,
      channelId: channels.busy,
      messageId: `busy-${299_001 + index}`,
      position: 0,
      ...fields,
    }),
    options,
  );
const dot = () => ({ deviceId: randomUUID(), counter: 1 });
const wordsFrom = (first: number) => times(3_000, (index) => `w${(first + index * 7) % 9_973}`).join(' ');

/** One message of the actor's, edited since its first wording. */
function editedMessage(messageId: string, first: string, then: string) {
  return (scene: Scene) => [
    { ...sendAction(scene.channels.scratch, first), messageId },
    { ...edit(scene, messageId, first, then) },
  ];
}

function edit(scene: Scene, messageId: string, base: string, text: string) {
  return { kind: 'editMessage', ...inScratch(scene), messageId, text, base: { value: base, version: {} }, dot: dot() };
}

function toggle(index: number, { channels }: Scene) {
  const target = { channelId: channels.liked, messageId: 'liked-1', deviceId: '00000000-0000-0000-0000-000000000000' };
  return { kind: 'react', ...target, emoji: '👍', on: index % 2 === 1, seenSeq: 0 };
}

function setting(key: string, value: unknown, counter: number) {
  const deviceId = '00000000-0000-0000-0000-000000000000';
  return {
    kind: 'setSetting',
    key,
    value,
    base: { value: null, version: { [deviceId]: counter } },
    dot: { deviceId, counter: counter + 1 },
  };
}

const onOrder = ({ channels }: Scene, messageId: string) => ({ channelId: channels.threaded, messageId });

/** Orders to 2,000 people, with the ids `name-0` and so on. Somebody else gives them, so that the actor is asked. */
export async function giveOrders(scene: Scene, name: string, count = 1) {
  const [author] = scene.others.slice(-100) as [Scene['actor']];
  const order = (index: number) => ({
    ...sendAction(scene.channels.threaded, TEXT),
    ...{ messageId: `${name}-${index}`, needsAcknowledgement: true, urgent: true },
  });
  await submit(scene.server.port, author, fullBatchOf(author, order, count));
}

function onOrders(name: string, count: number, make: Make, options = {}) {
  return async (scene: Scene) => (
    await giveOrders(scene, name, count),
    batch(make, { most: count, ...options })(scene)
  );
}

const CHECKLIST = times(limits.tasksPerMessage, (index) => `- [ ] ${index} ${'*a* '.repeat(22)}`).join('\n');
const TASKS = tasksOf(CHECKLIST);
const fileIdOf = (message: number, file: number) =>
  `00000000-0000-4000-8000-${String(message * 100 + file).padStart(12, '0')}`;
const announcing =
  (name: string) =>
  (index: number, { channels }: Scene) => ({
    ...sendAction(channels.scratch, TEXT),
    messageId: `${name}-${index}`,
    filesFollow: true,
    attachments: times(20, (file) => ({ id: fileIdOf(index, file), name: 'a', type: '', size: 1, image: null })),
  });
/** On the 1,000 files that 50 messages have announced. None has been uploaded. */
const onAnnounced = (kind: string, options = {}) =>
  after(
    (scene) => times(50, (index) => announcing(kind)(index, scene)),
    batch((index, scene) => {
      const [message, file] = [Math.floor(index / 20), index % 20];
      const fileId = fileIdOf(message, file);
      return { kind, ...inScratch(scene), messageId: `${kind}-${message}`, fileId, previewId: randomUUID() };
    }, options),
  );

/** Full batches of each kind of action, in the forms that cost the server most. */
export const batches: Record<ActionKind, Loads> = {
  sendMessage: {
    '1,000 short ones': sending(TEXT),
    '10 such batches at once': sending(TEXT, { atOnce: 10 }),
    'the last of 1,000 is refused': batch(
      (index, { channels }) => sendAction(index < 999 ? channels.scratch : 'nowhere', TEXT),
      { answer: /"APPLIED"[^]*"REFUSED"/ },
    ),
    'the longest texts': sending(LONGEST_TEXT),
    'each with the largest content': batch((_, { channels }) => ({
      ...sendAction(channels.scratch, TEXT),
      content: { type: 'sample', version: 1, filler: 'a'.repeat(limits.contentCharacters - 100) },
    })),
    'texts of combining marks': sending(MARKS),
    'texts that fold to 18 times their length': sending('\uFDFA'.repeat(limits.messageCharacters)),
    'replies to the longest texts': batch((index, { channels }) => ({
      ...sendAction(channels.long, TEXT),
      replyToId: `long-${index + 1}`,
    })),
    'threads: 1,000 replies to a root with 2,000 followers': batch((_, { channels }) => ({
      ...sendAction(channels.threaded, TEXT),
      threadId: 'threaded-1',
    })),
    'threads: one on each of the longest texts': batch((index, { channels }) => ({
      ...sendAction(channels.long, TEXT),
      threadId: `long-${index + 1}`,
    })),
    'threads: one on each of 100 messages with 2,000 reactions': batch(
      (index, { channels }) => ({ ...sendAction(channels.liked, TEXT), threadId: `liked-${index + 1}` }),
      { most: 100 },
    ),
    'threads: each reply begins one, and mentions 100 people': batch((index, { channels }) => ({
      ...sendAction(channels.busy, times(100, (number) => `@Person ${number}`).join(' ')),
      threadId: `busy-${200_000 + index}`,
    })),
    'each with 20 files': batch((_, { channels }) => ({
      ...sendAction(channels.scratch, ''),
      attachments: times(20, () => ({ id: randomUUID(), name: 'a', type: '', size: 1, image: null, missing: true })),
    })),
    'field work: each announces 20 files': batch(announcing('announced')),
    'field work: 10 urgent orders to 2,000 people': batch(
      (_, { channels }) => ({ ...sendAction(channels.threaded, TEXT), needsAcknowledgement: true, urgent: true }),
      { most: 10 },
    ),
    'field work: 500 revisions of one document': after(
      (scene) => [
        announcing('manual')(0, scene),
        { kind: 'pinMessage', ...inScratch(scene), messageId: 'manual-0', position: 0, pinned: true },
      ],
      batch((index, scene) => ({ ...announcing('revision')(index, scene), revisionOf: 'manual-0' }), { most: 500 }),
    ),
    'each starts a group of 9': batch(
      (index, { actor, others }) => {
        const participants = [actor, ...others.slice(index, index + 8)].map(({ id }) => id);
        return { ...sendAction(conversationIdOf(participants), TEXT), participants };
      },
      { most: 200 },
    ),
  },
  editMessage: {
    'clashing rewrites of a long text': after(
      editedMessage('rewritten', wordsFrom(0), wordsFrom(1)),
      batch((index, scene) => edit(scene, 'rewritten', wordsFrom(0), wordsFrom(index + 2)), { answer: /"CONFLICT"/ }),
    ),
    '200 clashes, each answered with the longest text': after(
      editedMessage('grown', 'Short', LONGEST_TEXT),
      batch((_, scene) => edit(scene, 'grown', 'Short', 'Other'), { answer: /"CONFLICT"/, most: 200 }),
    ),
  },
  deleteMessage: {
    'field work: 5 orders to 2,000 people': onOrders('deleted', 5, (index, scene) => ({
      kind: 'deleteMessage',
      ...onOrder(scene, `deleted-${index}`),
    })),
    '1,000': batch((index, { channels }) => ({
      kind: 'deleteMessage',
      channelId: channels.busy,
      messageId: `busy-${index + 1}`,
    })),
    'threads: 50 of 10,000 replies that 2,000 followers have not read': batch(
      (index, scene) => ({ kind: 'deleteMessage', ...onThread(scene, REPLIES - index) }),
      { most: 50 },
    ),
    '1,000 messages that were deleted before they came': after(
      (scene) => times(1_000, (index) => ({ kind: 'deleteMessage', ...inScratch(scene), messageId: `early-${index}` })),
      batch((index, { channels }) => ({ ...sendAction(channels.scratch, TEXT), messageId: `early-${index}` })),
    ),
  },
  react: {
    '1,000 toggles on a message with 2,000 reactions': batch(toggle),
    '20 batches of 50 such toggles at once': batch(toggle, { most: 50, atOnce: 20 }),
  },
  markRead: { '1,000 across 300,000 messages': marking('markRead') },
  markDelivered: { '1,000 across 300,000 messages': marking('markDelivered') },
  markThreadRead: {
    '200, from the first of 10,000 replies': batch(
      (index, scene) => ({
        kind: 'markThreadRead',
        ...onThread(scene, index + 1),
        threadId: 'threaded-1',
        position: 0,
      }),
      { most: 200 },
    ),
  },
  markUnread: { '1,000': flagging('markUnread', { unread: true }) },
  markMentionSeen: { '1,000': flagging('markMentionSeen', {}) },
  markReactionsSeen: { '1,000': flagging('markReactionsSeen', { upTo: 0 }) },
  pinMessage: {
    '1,000, of which 100 fit': flagging('pinMessage', { pinned: true }, { answer: /"APPLIED"[^]*"REFUSED"/ }),
  },
  saveMessage: { '1,000': flagging('saveMessage', { saved: true }) },
  followThread: { '1,000': flagging('followThread', { following: true }) },
  resolveThread: {
    '1,000': batch((index, scene) => ({ kind: 'resolveThread', ...onThread(scene), resolved: index % 2 === 0 })),
  },
  ...Object.fromEntries(
    Object.entries({ acknowledge: {}, markOrder: { state: 'seen' }, remind: {} }).map(([kind, fields]) => [
      kind,
      {
        'field work: 5 orders to 2,000 people, with 150 admins': onOrders(kind, 5, (index, scene) => ({
          kind,
          ...onOrder(scene, `${kind}-${index}`),
          wording: 1,
          ...fields,
        })),
      },
    ]),
  ),
  tick: {
    'field work: 100 on the longest checklist': after(
      ({ channels }) => [{ ...sendAction(channels.scratch, CHECKLIST), messageId: 'checklist' }],
      batch(
        (index, scene) => ({
          kind: 'tick',
          ...inScratch(scene),
          messageId: 'checklist',
          item: TASKS[index]!.key,
          done: true,
          seenSeq: 0,
        }),
        { most: 100 },
      ),
    ),
  },
  markHeld: {
    'field work: 1,000, each from another device': after(
      ({ channels }) => [
        { kind: 'pinMessage', channelId: channels.alike, messageId: 'alike-1', position: 0, pinned: true },
      ],
      batch((_, { channels }) => ({
        kind: 'markHeld',
        channelId: channels.alike,
        messageId: 'alike-1',
        deviceId: randomUUID(),
        held: true,
      })),
    ),
  },
  deliverPreview: { 'field work: 1,000 for files that are no pictures': onAnnounced('deliverPreview') },
  deliverFile: { 'field work: 1,000 that were not uploaded': onAnnounced('deliverFile', { answer: /"REFUSED"/ }) },
  cancelFile: { 'field work: 1,000': onAnnounced('cancelFile') },
  setChannelRules: {
    'field work: with the most people trusted': batch((_, scene) => ({
      kind: 'setChannelRules',
      ...inScratch(scene),
      rules: {
        ...{ posting: false, everyone: false, urgent: false },
        trustedIds: scene.others.slice(0, limits.trustedPerChannel).map(({ id }) => id),
      },
    })),
  },
  createChannel: {
    '1,000 of one name': batch(() => ({
      kind: 'createChannel',
      channelId: randomUUID(),
      name: 'é'.repeat(80),
      private: false,
    })),
  },
  joinChannel: { '1,000': batch((index, scene) => joining(scene)[index]!) },
  leaveChannel: {
    'field work: from 10 roll calls of 2,000 people': onOrders(
      'left',
      10,
      (_, { channels }) => ({ kind: 'leaveChannel', channelId: channels.threaded }),
      { most: 1 },
    ),
    '1,000': after(
      joining,
      batch((index, { emptyChannelIds }) => ({ kind: 'leaveChannel', channelId: emptyChannelIds[index] })),
    ),
  },
  renameChannel: {
    '1,000 to a name that is taken': batch((_, scene) => ({
      kind: 'renameChannel',
      ...inScratch(scene),
      value: 'channel',
      base: null,
    })),
  },
  setTopic: {
    '1,000': batch((_, scene) => ({
      kind: 'setTopic',
      ...inScratch(scene),
      value: '🛟'.repeat(limits.topicCharacters),
      base: null,
    })),
  },
  archiveChannel: {
    '1,000': batch((index, scene) => ({ kind: 'archiveChannel', ...inScratch(scene), archived: index % 2 === 0 })),
  },
  muteChannel: {
    '1,000': batch((index, scene) => ({ kind: 'muteChannel', ...inScratch(scene), muted: index % 2 === 0 })),
  },
  setNotificationLevel: {
    '1,000': batch((_, scene) => ({ kind: 'setNotificationLevel', ...inScratch(scene), level: 'nothing' })),
  },
  setFavourite: { '1,000': batch((_, scene) => ({ kind: 'setFavourite', ...inScratch(scene), favourite: true })) },
  setMember: {
    '1,000': batch((index, scene) => ({
      kind: 'setMember',
      ...inScratch(scene),
      userId: scene.others[index >> 1]!.id,
      member: index % 2 === 0,
    })),
  },
  setName: {
    '1,000': batch((index) => ({ kind: 'setName', name: `Name ${index}` })),
    'one of 880 kB of combining marks': batch(() => ({ kind: 'setName', name: MARKS.repeat(22) }), {
      answer: /"REFUSED"/,
    }),
  },
  setPicture: {
    'the largest': batch(() => ({
      kind: 'setPicture',
      dataUrl: 'data:image/png;base64,'.padEnd(limits.pictureCharacters, 'A'),
    })),
  },
  setPresence: { '1,000': batch((index) => ({ kind: 'setPresence', presence: index % 2 ? 'away' : 'online' })) },
  setTimeZone: {
    '1,000': batch((index) => ({ kind: 'setTimeZone', timeZone: index % 2 ? 'Europe/Oslo' : 'Asia/Manila' })),
  },
  setSetting: {
    'the largest values': batch((index) =>
      setting(`later.key${index}`, 'x'.repeat(limits.settingValueCharacters - 2), 0),
    ),
    'read receipts, 100 times for someone in 1,000 channels': after(
      joining,
      batch((index) => setting('privacy.showReadReceipts', index % 2 === 1, index), { most: 100 }),
    ),
  },
  discardUploads: { '200 ids each': batch(() => ({ kind: 'discardUploads', ids: times(200, () => randomUUID()) })) },
  withdraw: { '1,000': batch(() => ({ kind: 'withdraw', operationId: randomUUID(), messageId: randomUUID() })) },
};

export const malformedBatches: Loads = {
  '1,000 actions of 230 bad files each': batch(
    (_, { channels }) => ({ ...sendAction(channels.scratch, ''), attachments: times(230, () => ({})) }),
    { answer: /"REFUSED"/ },
  ),
  'one action of 290,000 bad files': batch(
    (_, { channels }) => ({ ...sendAction(channels.scratch, ''), attachments: times(290_000, () => ({})) }),
    { answer: /"REFUSED"/ },
  ),
  '300,000 empty operations': ({ actor }) => ({
    bodies: [batchBodyOf(actor, { packedOperations: times(300_000, () => []) })],
    answer: /BAD_USER_INPUT/,
  }),
};

/** What a batch sets off once it has been answered. */
export const announcements: Loads = {
  '1,000 mentions, pushed to 1,000 people': batch((index, { channels }) =>
    sendAction(channels.pushed, `@Person ${1_000 + index} ${TEXT}`),
  ),
  'mentions among combining marks, brackets and backticks': batch((index, { channels }) =>
    sendAction(
      channels.pushed,
      `@ https://example.org ${[MARKS, '[(`*_@'.repeat(4_000)][index % 2]!.slice(0, 19_000)}`,
    ),
  ),
  'the longest texts, to 200 sockets': batch((_, { channels }) => sendAction(channels.general, LONGEST_TEXT), {
    most: 3,
  }),
};
