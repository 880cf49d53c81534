import { checkNewAction, type Action, type ActionKind, type ActionOf } from '@/domain/actions/action';
import { setPresence } from '../accounts/presence';
import { serverSideOfProfile, setName, setPicture } from '../accounts/profile';
import { createChannel, joinChannel, leaveChannel } from '../channels/handlers';
import { archiveChannel, muteChannel, renameChannel, setMember, setTopic } from '../channels/management';
import { applyMark } from '../channels/marks';
import { discardUploads } from '../files/attaching';
import { deleteMessage, serverSideOfMessage, editMessage, react } from '../messages/handlers';
import { sendMessage } from '../messages/send';
import { serverSideOfSetting, setSetting } from '../settings/handlers';
import type { Handler, OperationContext, ServerSide } from './handler';
import { withdraw } from './withdraw';

const handlers: { [Kind in ActionKind]: Handler<Kind> } = {
  sendMessage,
  editMessage,
  deleteMessage,
  react,
  markRead: applyMark,
  markDelivered: applyMark,
  createChannel,
  joinChannel,
  leaveChannel,
  renameChannel,
  setTopic,
  archiveChannel,
  muteChannel,
  setMember,
  setName,
  setPicture,
  setPresence,
  setSetting,
  discardUploads,
  withdraw,
};

export async function handle<Kind extends ActionKind>(
  context: OperationContext,
  action: ActionOf<Kind> & { kind: Kind },
): Promise<void> {
  checkNewAction(action);
  return handlers[action.kind](context, action);
}

/** Read afresh for every answer, so that no record keeps text that is later deleted. */
export async function serverSideOf(context: OperationContext, action: Action): Promise<ServerSide | null> {
  if (action.kind === 'editMessage') return serverSideOfMessage(context, action);
  if (action.kind === 'setName' || action.kind === 'setPicture') return serverSideOfProfile(context, action);
  return action.kind === 'setSetting' ? serverSideOfSetting(context, action) : null;
}
