import { checkNewAction, type Action, type ActionKind, type ActionOf } from '@/domain/actions/action';
import { createChannel, joinChannel, leaveChannel } from '../channels/handlers';
import { archiveChannel, renameChannel, setChannelRules, setMember, setTopic } from '../channels/management';
import { muteChannel, setFavourite, setNotificationLevel } from '../channels/preferences';
import { discardUploads } from '../files/attaching';
import { markMentionSeen, markReactionsSeen, markUnread } from '../marks/attention-marks';
import { applyMark, applyMarks } from '../marks/marks';
import { cancelFile, deliverFile, deliverPreview } from '../messages/following-files';
import { deleteMessage, editMessage, serverSideOfMessage } from '../messages/handlers';
import { pinMessage, saveMessage } from '../messages/kept-messages';
import { react } from '../messages/reactions';
import { markHeld } from '../messages/revisions';
import { costOfSend, sendMessage, sendMessages } from '../messages/send';
import { followThread, markThreadRead, resolveThread } from '../messages/thread-handlers';
import { tick } from '../messages/ticks';
import { acknowledge, markOrder, remind } from '../orders/handlers';
import { setPresence } from '../people/presence';
import { serverSideOfProfile, setName, setPicture } from '../people/profile';
import { setTimeZone } from '../people/time-zone';
import { serverSideOfSetting, setSetting } from '../settings/handlers';
import type { Handler, OperationContext, ServerSide } from '../sync/commits/handler';
import { bulkHandler, type BulkHandler } from './bulk-handler';
import { unlessSuperseded } from './choices';
import { redirected } from './redirect';
import { withdraw } from './withdraw';

interface Entry<Kind extends ActionKind> {
  apply: Handler<Kind>;
  /** For an action that can end in CONFLICT. Read afresh for every answer, so that no record keeps deleted text. */
  readServerSide?: (context: OperationContext, action: ActionOf<Kind>) => Promise<ServerSide | null>;
  /** For an action that comes in thousands. Operations with the same one are tried together first. */
  bulk?: BulkHandler<ActionOf<Kind>>;
}

const bulkSends = bulkHandler(sendMessages, costOfSend);
const bulkMarks = bulkHandler(applyMarks, () => 1);

/** All that the server knows of each kind of action. */
const entries: { [Kind in ActionKind]: Entry<Kind> } = {
  sendMessage: { apply: sendMessage, bulk: bulkSends },
  editMessage: { apply: editMessage, readServerSide: serverSideOfMessage },
  deleteMessage: { apply: deleteMessage },
  react: { apply: react },
  markRead: { apply: applyMark, bulk: bulkMarks },
  markDelivered: { apply: applyMark, bulk: bulkMarks },
  markUnread: { apply: markUnread },
  markMentionSeen: { apply: markMentionSeen },
  markReactionsSeen: { apply: markReactionsSeen },
  markThreadRead: { apply: markThreadRead },
  followThread: { apply: followThread },
  resolveThread: { apply: resolveThread },
  pinMessage: { apply: pinMessage },
  saveMessage: { apply: saveMessage },
  acknowledge: { apply: acknowledge },
  markOrder: { apply: markOrder },
  remind: { apply: remind },
  tick: { apply: tick },
  markHeld: { apply: markHeld },
  createChannel: { apply: createChannel },
  joinChannel: { apply: joinChannel },
  leaveChannel: { apply: leaveChannel },
  renameChannel: { apply: renameChannel },
  setTopic: { apply: setTopic },
  archiveChannel: { apply: archiveChannel },
  setChannelRules: { apply: setChannelRules },
  muteChannel: { apply: muteChannel },
  setNotificationLevel: { apply: setNotificationLevel },
  setFavourite: { apply: setFavourite },
  setMember: { apply: setMember },
  setName: { apply: setName, readServerSide: serverSideOfProfile },
  setPicture: { apply: setPicture, readServerSide: serverSideOfProfile },
  setPresence: { apply: setPresence },
  setTimeZone: { apply: setTimeZone },
  setSetting: { apply: setSetting, readServerSide: serverSideOfSetting },
  deliverPreview: { apply: deliverPreview },
  deliverFile: { apply: deliverFile },
  cancelFile: { apply: cancelFile },
  discardUploads: { apply: discardUploads },
  withdraw: { apply: withdraw },
};

export function entryOf<Kind extends ActionKind>(action: { kind: Kind }): Entry<Kind> {
  return entries[action.kind];
}

export async function handle(context: OperationContext, queued: Action): Promise<void> {
  checkNewAction(queued);
  const action = await redirected(context, queued);
  return unlessSuperseded(context, action, () => entryOf(action).apply(context, action));
}
