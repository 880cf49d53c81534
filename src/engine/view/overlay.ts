import type { ActionKind, ActionOf } from '@/domain/actions/action';
import { emojiKey } from '@/domain/messages/reactions';
import { groupBy } from '@/domain/primitives/group-by';
import type { ChannelRules } from '@/domain/workspace/channel-rules';
import { levelOf, type NotificationLevel } from '@/domain/workspace/notification-level';
import type { Presence } from '@/domain/workspace/presence';
import { isEntryOf, type Entry, type EntryOf } from '../outbox/entry';

export interface ChannelChanges {
  name?: string;
  topic?: string;
  archived?: boolean;
  level?: NotificationLevel;
  favourite?: boolean;
  rules?: ChannelRules;
}

/** The last of its kind about one message, with the time at which it was done. */
type Latest<Kind extends ActionKind> = Map<string, ActionOf<Kind> & { at: number }>;

export type ReactionChange = Pick<ActionOf<'react'>, 'emoji' | 'on'>;

/** What the waiting operations change about the confirmed data. */
export interface Overlay {
  /** By channel, in order. A refused one stays in sight, with its reason. */
  sends: Map<string, EntryOf<'sendMessage'>[]>;
  /** Those of them that reply in a thread, by its root. */
  replies: Map<string, EntryOf<'sendMessage'>[]>;
  /** The last one of each message. */
  edits: Map<string, ActionOf<'editMessage'>>;
  deleted: Set<string>;
  /** By message, the last change to each emoji. */
  reactions: Map<string, Map<string, ReactionChange>>;
  readPositions: Map<string, number>;
  pins: Latest<'pinMessage'>;
  saves: Latest<'saveMessage'>;
  // These three go by a thread's root.
  following: Map<string, { channelId: string; following: boolean }>;
  resolved: Map<string, boolean>;
  readNumbers: Map<string, number>;
  unreadMarks: ActionOf<'markUnread'>[];
  /** By message, the time of the last reaction that was seen. */
  reactionsSeen: Map<string, number>;
  acknowledgements: Latest<'acknowledge'>;
  /** By order, the wording that has been on screen. */
  ordersSeen: Map<string, number>;
  reminders: Map<string, number>;
  /** By message, and then by item. */
  ticks: Map<string, Latest<'tick'>>;
  /** These two by the id of a file. A preview that has yet to be delivered is on this device. */
  fileChanges: Map<string, ActionOf<'deliverFile' | 'cancelFile'>>;
  previewIds: Map<string, string>;
  /** The files that the server has taken, though their message's row does not say so yet. */
  deliveredFiles: Set<string>;
  createdChannels: Map<string, ActionOf<'createChannel'>>;
  joined: Map<string, boolean>;
  channelChanges: Map<string, ChannelChanges>;
  memberChanges: Map<string, Map<string, boolean>>;
  profile: { name?: string; picture?: string | null };
  settings: Record<string, { value: unknown }>;
  presence?: Presence;
}

type Effect<Kind extends ActionKind> = (overlay: Overlay, action: ActionOf<Kind>, at: number) => unknown;

function changeChannel({ channelChanges }: Overlay, channelId: string, changes: ChannelChanges): void {
  channelChanges.set(channelId, { ...channelChanges.get(channelId), ...changes });
}

const effects: { [Kind in ActionKind]: Effect<Kind> } = {
  // For the message itself, see `findSends`.
  sendMessage: ({ following, resolved }, { channelId, threadId }) => {
    if (threadId === undefined) return;
    following.set(threadId, { channelId, following: true });
    resolved.set(threadId, false);
  },
  editMessage: ({ edits }, action) => edits.set(action.messageId, action),
  deleteMessage: ({ deleted }, { messageId }) => deleted.add(messageId),
  withdraw: ({ deleted }, { messageId }) => messageId && deleted.add(messageId),
  react: ({ reactions }, { messageId, emoji, on }) =>
    reactions.set(messageId, new Map(reactions.get(messageId)).set(emojiKey(emoji), { emoji, on })),
  markRead: ({ readPositions }, { channelId, position }) => readPositions.set(channelId, position),
  // Only the authors see a delivery.
  markDelivered: () => undefined,
  pinMessage: ({ pins }, action, at) => pins.set(action.messageId, { ...action, at }),
  saveMessage: ({ saves }, action, at) => saves.set(action.messageId, { ...action, at }),
  followThread: ({ following }, action) => following.set(action.messageId, action),
  resolveThread: (overlay, { messageId, resolved }) => overlay.resolved.set(messageId, resolved),
  markThreadRead: ({ readNumbers }, { threadId, position }) => readNumbers.set(threadId, position),
  markUnread: ({ unreadMarks }, action) => unreadMarks.push(action),
  // This device has it among what it has seen, and only others need to hear.
  markMentionSeen: () => undefined,
  markReactionsSeen: ({ reactionsSeen }, { messageId, upTo }) => reactionsSeen.set(messageId, upTo),
  acknowledge: ({ acknowledgements }, action, at) => acknowledgements.set(action.messageId, { ...action, at }),
  markOrder: ({ ordersSeen }, { messageId, wording, state }) => state === 'seen' && ordersSeen.set(messageId, wording),
  remind: ({ reminders }, { messageId }, at) => reminders.set(messageId, at),
  tick: ({ ticks }, action, at) =>
    ticks.set(action.messageId, new Map(ticks.get(action.messageId)).set(action.item, { ...action, at })),
  // Only whoever pinned the message sees it.
  markHeld: () => undefined,
  deliverPreview: ({ previewIds }, { fileId, previewId }) => previewIds.set(fileId, previewId),
  deliverFile: ({ fileChanges }, action) => fileChanges.set(action.fileId, action),
  cancelFile: ({ fileChanges }, action) => fileChanges.set(action.fileId, action),
  discardUploads: () => undefined,
  createChannel: ({ createdChannels, joined }, action) => {
    createdChannels.set(action.channelId, action);
    joined.set(action.channelId, true);
  },
  joinChannel: ({ joined }, { channelId }) => joined.set(channelId, true),
  leaveChannel: ({ joined }, { channelId }) => joined.set(channelId, false),
  renameChannel: (overlay, { channelId, value }) => changeChannel(overlay, channelId, { name: value }),
  setTopic: (overlay, { channelId, value }) => changeChannel(overlay, channelId, { topic: value }),
  archiveChannel: (overlay, { channelId, archived }) => changeChannel(overlay, channelId, { archived }),
  muteChannel: (overlay, { channelId, muted }) => changeChannel(overlay, channelId, { level: levelOf({ muted }) }),
  setNotificationLevel: (overlay, { channelId, level }) => changeChannel(overlay, channelId, { level }),
  setChannelRules: (overlay, { channelId, rules }) => changeChannel(overlay, channelId, { rules }),
  setFavourite: (overlay, { channelId, favourite }) => changeChannel(overlay, channelId, { favourite }),
  setMember: ({ memberChanges }, { channelId, userId, member }) =>
    memberChanges.set(channelId, new Map(memberChanges.get(channelId)).set(userId, member)),
  setName: ({ profile }, { name }) => (profile.name = name),
  setPicture: ({ profile }, { dataUrl }) => (profile.picture = dataUrl),
  setPresence: (overlay, { presence }) => (overlay.presence = presence),
  // Only other people see it.
  setTimeZone: () => undefined,
  setSetting: ({ settings }, { key, value }) => (settings[key] = { value }),
};

function applyEffect<Kind extends ActionKind>(
  overlay: Overlay,
  action: ActionOf<Kind> & { kind: Kind },
  at: number,
): void {
  effects[action.kind](overlay, action, at);
}

function findSends(entries: Entry[]): Pick<Overlay, 'sends' | 'replies'> {
  // A write that was repeated after it had gone out is offered twice to a restored server.
  const handedOverIds = new Set<string>();
  const sends = entries.filter((entry): entry is EntryOf<'sendMessage'> => {
    if (entry.action.kind !== 'sendMessage' || handedOverIds.has(entry.action.messageId)) return false;
    if (entry.handedOver) handedOverIds.add(entry.action.messageId);
    return true;
  });
  const replies = sends.filter(({ action }) => action.threadId !== undefined);
  return {
    sends: groupBy(sends, ({ action }) => action.channelId),
    replies: groupBy(replies, ({ action }) => action.threadId ?? ''),
  };
}

export function overlayOf(entries: Entry[]): Overlay {
  const overlay: Overlay = {
    ...findSends(entries),
    edits: new Map(),
    deleted: new Set(),
    reactions: new Map(),
    readPositions: new Map(),
    pins: new Map(),
    saves: new Map(),
    following: new Map(),
    resolved: new Map(),
    readNumbers: new Map(),
    unreadMarks: [],
    reactionsSeen: new Map(),
    acknowledgements: new Map(),
    ordersSeen: new Map(),
    reminders: new Map(),
    ticks: new Map(),
    fileChanges: new Map(),
    previewIds: new Map(),
    deliveredFiles: new Set(),
    createdChannels: new Map(),
    joined: new Map(),
    channelChanges: new Map(),
    memberChanges: new Map(),
    profile: {},
    settings: {},
  };
  for (const entry of entries) {
    if (entry.state !== 'refused') applyEffect(overlay, entry.action, entry.writtenAt);
    if (entry.state === 'accepted' && isEntryOf(entry, 'deliverFile')) overlay.deliveredFiles.add(entry.action.fileId);
  }
  return overlay;
}

export function findSend({ sends }: Overlay, channelId: string, messageId: string): EntryOf<'sendMessage'> | undefined {
  return sends.get(channelId)?.find(({ action }) => action.messageId === messageId);
}
