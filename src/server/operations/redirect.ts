import { isMark, type Action } from '@/domain/actions/action';
import { conversationIdOf, isConversationId } from '@/domain/workspace/conversations';
import { findChannel, participantsOf } from '../channels/queries';
import { ChannelIsImporting } from '../messages/import-lease';
import { findSuccessors } from '../people/merged';
import type { OperationContext } from '../sync/commits/handler';

/**
 * Aims an action that was queued for a conversation with a merged account at the conversation that took its place.
 * A mark is left to be refused, since there it would also cover messages that its device never showed (G12).
 */
export async function redirected({ commit, viewer }: OperationContext, action: Action): Promise<Action> {
  if (!('channelId' in action) || !isConversationId(action.channelId) || isMark(action)) return action;
  const { db, workspaceId } = commit;
  const successors = await findSuccessors(db, workspaceId);
  if (successors.size === 0) return action;
  const old = await findChannel(db, workspaceId, action.channelId);
  const people = (old ? participantsOf(old) : 'participants' in action && action.participants) || [];
  if (!people.includes(viewer.userId) || !people.some((id) => successors.has(id))) return action;
  if (old && old.last_position > 0) throw new ChannelIsImporting();
  const participants = people.map((id) => successors.get(id) ?? id);
  const channelId = conversationIdOf(participants);
  return action.kind === 'sendMessage' ? { ...action, channelId, participants } : { ...action, channelId };
}
