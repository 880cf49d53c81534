import type { Action, ActionKind, ActionOf, FoldedAs } from '@/domain/actions/action';
import type { PlainKey } from '@/domain/language/phrase';
import { tasksOf } from '@/domain/markup/tasks';
import type { View } from '@/engine/view/view';
import { t } from '../language/translate';
import { nameOf } from '../people/names';
import { describeSetting, labelOfSetting } from '../settings/descriptions';
import { channelLabel } from './wording';

interface Wording<Own extends Action> {
  /** Names the action in the outbox. `where` is the name of its channel. */
  title: (action: Own, channel: string, view: View) => string;
  /** For a change to an existing message: what that message's row says if the change fails. */
  failure?: PlainKey;
  /** For a preference, such as a setting or the person's name: names it in a conflict. */
  preference?: (action: Own) => string;
}

/** Whatever can conflict is a preference, except an edit, which has a dialog of its own. */
type PreferenceKind = Exclude<FoldedAs<'revision'>['kind'], 'editMessage'>;

// For the kinds that do not count as waiting, which the outbox never lists.
const unlisted = { title: (): string => t('change.status') };

const delivery: Wording<Action> = {
  title: (_, channel) => t('change.files', { channel }),
  failure: 'change.filesFailed',
};

const wordings: { [Kind in ActionKind]: Wording<ActionOf<Kind>> } & Record<PreferenceKind, { preference: unknown }> = {
  sendMessage: {
    title: ({ replyToId, threadId }, channel) =>
      t(replyToId || threadId ? 'change.reply' : 'change.message', { channel }),
  },
  deliverPreview: delivery,
  deliverFile: delivery,
  cancelFile: { title: (_, channel) => t('change.cancelFile', { channel }), failure: 'change.cancelFileFailed' },
  editMessage: { title: (_, channel) => t('change.edit', { channel }), failure: 'change.editFailed' },
  deleteMessage: { title: (_, channel) => t('change.delete', { channel }), failure: 'change.deleteFailed' },
  react: {
    title: ({ on, emoji }, channel) => t(on ? 'change.addReaction' : 'change.removeReaction', { emoji, channel }),
    failure: 'change.reactionFailed',
  },
  pinMessage: {
    title: ({ pinned }, channel) => t(pinned ? 'change.pin' : 'change.unpin', { channel }),
    failure: 'change.pinFailed',
  },
  saveMessage: {
    title: ({ saved }, channel) => t(saved ? 'change.save' : 'change.unsave', { channel }),
    failure: 'change.saveFailed',
  },
  followThread: {
    title: ({ following }, channel) => t(following ? 'change.follow' : 'change.unfollow', { channel }),
    failure: 'change.threadFailed',
  },
  resolveThread: {
    title: ({ resolved }, channel) => t(resolved ? 'change.resolve' : 'change.reopen', { channel }),
    failure: 'change.threadFailed',
  },
  acknowledge: { title: (_, channel) => t('change.acknowledge', { channel }), failure: 'change.acknowledgeFailed' },
  remind: { title: (_, channel) => t('change.remind', { channel }), failure: 'change.remindFailed' },
  tick: {
    title: ({ done }, channel) => t(done ? 'change.tick' : 'change.untick', { channel }),
    failure: 'change.tickFailed',
  },
  setChannelRules: { title: (_, channel) => t('change.rules', { channel }) },
  createChannel: { title: ({ name }) => t('change.create', { channel: name }) },
  joinChannel: { title: (_, channel) => t('channel.joinNamed', { channel }) },
  leaveChannel: { title: (_, channel) => t('change.leave', { channel }) },
  renameChannel: { title: ({ value }) => t('change.rename', { name: value }) },
  setTopic: { title: ({ value }, channel) => t('change.topic', { channel, topic: value }) },
  archiveChannel: {
    title: ({ archived }, channel) => t(archived ? 'change.archive' : 'change.unarchive', { channel }),
  },
  muteChannel: { title: ({ muted }, channel) => t(muted ? 'change.mute' : 'change.unmute', { channel }) },
  setNotificationLevel: { title: (_, channel) => t('change.level', { channel }) },
  setFavourite: {
    title: ({ favourite }, channel) => t(favourite ? 'change.favourite' : 'change.unfavourite', { channel }),
  },
  setMember: {
    title: ({ member, userId }, channel, view) =>
      t(member ? 'change.addMember' : 'change.removeMember', { name: nameOf(view, userId), channel }),
  },
  setName: { title: ({ name }) => t('change.name', { name }), preference: () => t('profile.yourName') },
  setPicture: { title: () => t('change.picture'), preference: () => t('profile.yourPicture') },
  setSetting: { title: ({ key, value }) => describeSetting(key, value), preference: ({ key }) => labelOfSetting(key) },
  withdraw: { title: ({ messageId }) => t(messageId ? 'change.withdrawMessage' : 'change.withdraw') },
  discardUploads: unlisted,
  markRead: unlisted,
  markDelivered: unlisted,
  markThreadRead: unlisted,
  markUnread: unlisted,
  markOrder: unlisted,
  markHeld: unlisted,
  markMentionSeen: unlisted,
  markReactionsSeen: unlisted,
  setPresence: unlisted,
  setTimeZone: unlisted,
};

function wordingOf({ kind }: Action): Wording<Action> {
  return wordings[kind] as Wording<Action>;
}

export function titleOf(view: View, action: Action): string {
  return wordingOf(action).title(action, 'channelId' in action ? channelLabel(view, action.channelId) : '', view);
}

/** `text` is that of the message which the action changes. */
export function failureOf(action: Action, text: string): string {
  const task = action.kind === 'tick' && tasksOf(text).find(({ key }) => key === action.item);
  if (task) return t('change.tickFailedNamed', { item: task.text });
  return t(wordingOf(action).failure ?? 'change.notSent');
}

/** Returns the id of the existing message that the action changes, if any. */
export function changedMessageIdOf(action: Action): string | null {
  return wordingOf(action).failure && 'messageId' in action ? action.messageId : null;
}

/** Returns the name of the preference that the action changes, if any. */
export function preferenceOf(action: Action): string | undefined {
  return wordingOf(action).preference?.(action);
}
