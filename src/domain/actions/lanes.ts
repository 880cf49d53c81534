import type { Action, ActionKind } from './action';

/** Most urgent first. Leaving comes late, so that what was written before it still gets in. */
const workByPriority = [
  'access',
  'messages',
  'edits',
  'reactions',
  'settings',
  'management',
  'leaving',
  'marks',
  'presence',
] as const;

const workOf: Record<ActionKind, (typeof workByPriority)[number]> = {
  withdraw: 'access',
  createChannel: 'access',
  joinChannel: 'access',
  sendMessage: 'messages',
  editMessage: 'edits',
  deleteMessage: 'edits',
  react: 'reactions',
  setSetting: 'settings',
  renameChannel: 'management',
  setTopic: 'management',
  archiveChannel: 'management',
  muteChannel: 'management',
  setMember: 'management',
  setName: 'management',
  setPicture: 'management',
  leaveChannel: 'leaving',
  markRead: 'marks',
  markDelivered: 'marks',
  discardUploads: 'marks',
  setPresence: 'presence',
};

/** A lane is one kind of work in one channel, and keeps its order. */
export function laneOf(action: Action): string {
  return 'channelId' in action ? `${workOf[action.kind]}:${action.channelId}` : workOf[action.kind];
}

/** Lower goes first. */
export function priorityOf(action: Action): number {
  return workByPriority.indexOf(workOf[action.kind]);
}
