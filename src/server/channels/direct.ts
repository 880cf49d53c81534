import { phrase } from '@/domain/language/phrase';
import { CodedError, misuse } from '@/domain/validation/errors';
import { conversationIdOf } from '@/domain/workspace/conversations';
import type { UserRecord } from '../db/tables';
import { requireInReach } from '../guests/sight';
import { requirePerson, settingsOf } from '../people/people';
import type { OperationContext } from '../sync/commits/handler';
import { admit } from './memberships';
import { findChannel } from './queries';
import { insertChannel } from './store-channel';

async function acceptsFrom({ commit, viewer }: OperationContext, person: UserRecord): Promise<boolean> {
  const allowed = settingsOf(person)['privacy.allowDirectMessages'];
  if (allowed !== 'contacts') return allowed === 'everyone';
  const channel_id = conversationIdOf([viewer.userId, person.id]);
  const written = await commit.db
    .selectFrom('messages')
    .select('id')
    .where((row) => row.and({ workspace_id: commit.workspaceId, channel_id, author_id: person.id }))
    .limit(1)
    .executeTakeFirst();
  return written !== undefined;
}

/** Everyone must accept being put in a group. Between two people, every message needs the other's consent. */
export async function requireConsent(context: OperationContext, participants: string[]): Promise<void> {
  for (const userId of participants.filter((id) => id !== context.viewer.userId)) {
    const person = await requirePerson(context.commit.db, context.viewer, userId);
    if (!person.active) throw new CodedError('FORBIDDEN', phrase('refusal.personDeactivated', { name: person.name }));
    if (!(await acceptsFrom(context, person)))
      throw new CodedError('FORBIDDEN', phrase('refusal.noDirectMessages', { name: person.name }));
  }
}

/** A direct conversation comes to be with its first message, whoever sends that. */
export async function openConversation(context: OperationContext, channelId: string, userIds: string[]): Promise<void> {
  const { commit, viewer } = context;
  const participants = [...new Set(userIds)].sort();
  if (!participants.includes(viewer.userId) || conversationIdOf(participants) !== channelId) {
    throw new CodedError('BAD_USER_INPUT', misuse('These are not the people of this conversation.'), 'participants');
  }
  if (await findChannel(commit.db, commit.workspaceId, channelId)) return;
  await requireInReach(commit.db, viewer, participants);
  await requireConsent(context, participants);
  const channel = await insertChannel(context, {
    id: channelId,
    name: '',
    private: 1,
    // There can be only so many pairs of people, but groups without end, so those count towards their starter's limit.
    created_by: participants.length > 2 ? viewer.userId : null,
    participants: JSON.stringify(participants),
  });
  for (const userId of participants) await admit(context, userId, channel);
}
