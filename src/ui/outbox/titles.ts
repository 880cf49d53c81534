import type { Action } from '@/domain/actions/action';
import type { View } from '@/engine/view/view';
import { isolate } from '../kit/format';
import { nameOf } from '../people/names';
import { describeSetting } from '../settings/catalogue';
import { channelNameOf } from './wording';

export function channelLabel(view: View, channelId: string): string {
  const name = channelNameOf(view, channelId);
  return name !== undefined ? isolate(name) : 'a channel that is not available';
}

export function titleOf(view: View, action: Action): string {
  const where = 'channelId' in action ? channelLabel(view, action.channelId) : '';
  switch (action.kind) {
    case 'sendMessage':
      return `${action.replyToId ? 'Reply' : 'Message'} in ${where}`;
    case 'editMessage':
      return `Edit in ${where}`;
    case 'deleteMessage':
      return `Delete a message in ${where}`;
    case 'react':
      return `${action.on ? 'Add' : 'Remove'} ${action.emoji} in ${where}`;
    case 'createChannel':
      return `Create ${isolate(action.name)}`;
    case 'joinChannel':
      return `Join ${where}`;
    case 'leaveChannel':
      return `Leave ${where}`;
    case 'renameChannel':
      return `Rename a channel to ${isolate(action.value)}`;
    case 'setTopic':
      return `Topic of ${where}: ${isolate(action.value)}`;
    case 'archiveChannel':
      return `${action.archived ? 'Archive' : 'Unarchive'} ${where}`;
    case 'muteChannel':
      return `${action.muted ? 'Mute' : 'Unmute'} ${where}`;
    case 'setMember':
      return `${action.member ? 'Add' : 'Remove'} ${isolate(nameOf(view, action.userId))} in ${where}`;
    case 'setName':
      return `Change your name to ${isolate(action.name)}`;
    case 'setPicture':
      return 'Change your picture';
    case 'setSetting':
      return describeSetting(action.key, action.value);
    case 'withdraw':
      return `Take back a discarded ${action.messageId ? 'message' : 'change'}`;
    case 'discardUploads':
    case 'markRead':
    case 'markDelivered':
    case 'setPresence':
      return 'Status';
  }
}
