import type { Action, ActionKind, ActionOf, FoldedAs } from '@/domain/actions/action';
import type { View } from '@/engine/view/view';
import { isolate } from '../kit/format';
import { nameOf } from '../people/names';
import { describeSetting, labelOfSetting } from '../settings/catalogue';
import { channelLabel } from './wording';

interface Wording<Own extends Action> {
  /** Names the action in the outbox. `where` is the name of its channel. */
  title: (action: Own, where: string, view: View) => string;
  /** For a change to an existing message: what that message's row says if the change fails. */
  failure?: string;
  /** For a preference, such as a setting or the person's name: names it in a conflict. */
  preference?: (action: Own) => string;
}

/** Whatever can conflict is a preference, except an edit, which has a dialog of its own. */
type PreferenceKind = Exclude<FoldedAs<'revision'>['kind'], 'editMessage'>;

// For the kinds that do not count as waiting, which the outbox never lists.
const unlisted = { title: (): string => 'Status' };

const wordings: { [Kind in ActionKind]: Wording<ActionOf<Kind>> } & Record<PreferenceKind, { preference: unknown }> = {
  sendMessage: { title: ({ replyToId }, where) => `${replyToId ? 'Reply' : 'Message'} in ${where}` },
  editMessage: { title: (_, where) => `Edit in ${where}`, failure: 'Edit not saved.' },
  deleteMessage: { title: (_, where) => `Delete a message in ${where}`, failure: 'Not deleted.' },
  react: {
    title: ({ on, emoji }, where) => `${on ? 'Add' : 'Remove'} ${emoji} in ${where}`,
    failure: 'Reaction not saved.',
  },
  createChannel: { title: ({ name }) => `Create ${isolate(name)}` },
  joinChannel: { title: (_, where) => `Join ${where}` },
  leaveChannel: { title: (_, where) => `Leave ${where}` },
  renameChannel: { title: ({ value }) => `Rename a channel to ${isolate(value)}` },
  setTopic: { title: ({ value }, where) => `Topic of ${where}: ${isolate(value)}` },
  archiveChannel: { title: ({ archived }, where) => `${archived ? 'Archive' : 'Unarchive'} ${where}` },
  muteChannel: { title: ({ muted }, where) => `${muted ? 'Mute' : 'Unmute'} ${where}` },
  setMember: {
    title: ({ member, userId }, where, view) =>
      `${member ? 'Add' : 'Remove'} ${isolate(nameOf(view, userId))} in ${where}`,
  },
  setName: { title: ({ name }) => `Change your name to ${isolate(name)}`, preference: () => 'Your name' },
  setPicture: { title: () => 'Change your picture', preference: () => 'Your picture' },
  setSetting: { title: ({ key, value }) => describeSetting(key, value), preference: ({ key }) => labelOfSetting(key) },
  withdraw: { title: ({ messageId }) => `Take back a discarded ${messageId ? 'message' : 'change'}` },
  discardUploads: unlisted,
  markRead: unlisted,
  markDelivered: unlisted,
  setPresence: unlisted,
};

function wordingOf({ kind }: Action): Wording<Action> {
  return wordings[kind] as Wording<Action>;
}

export function titleOf(view: View, action: Action): string {
  return wordingOf(action).title(action, 'channelId' in action ? channelLabel(view, action.channelId) : '', view);
}

export function failureOf(action: Action): string {
  return wordingOf(action).failure ?? 'Not sent.';
}

/** Returns the id of the existing message that the action changes, if any. */
export function changedMessageIdOf(action: Action): string | null {
  return wordingOf(action).failure && 'messageId' in action ? action.messageId : null;
}

/** Returns the name of the preference that the action changes, if any. */
export function preferenceOf(action: Action): string | undefined {
  return wordingOf(action).preference?.(action);
}
