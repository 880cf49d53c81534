import { v7 as uuidv7 } from 'uuid';
import type { Action } from '@/domain/actions/action';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { signUp } from '../accounts/credentials';
import { createInvite } from '../accounts/invites';
import { createAccountLink } from '../accounts/links';
import { newToken } from '../accounts/tokens';
import type { UserRecord } from '../db/tables';
import { runAction, SCRIPT_DEVICE_ID } from '../operations/run-action';
import type { Services } from '../services';
import { joinedChannelIds } from '../sync/feed/viewer';

const TOPIC = 'Sample data. It is thrown away when the server stops.';

/** Fills a new workspace with marked sample data, and returns a sign-in token for each of its two accounts. */
export async function seedDemo(services: Services, ownerInvite: string): Promise<{ name: string; token: string }[]> {
  const join = (invite: string, name: string, email: string): Promise<UserRecord> =>
    signUp(services, '', { invite, name, email, password: newToken() });
  const office = await join(ownerInvite, 'Sample Office', 'office@example.org');
  const workspaceId = office.workspace_id;
  const crew = await join(
    await createInvite(services, { workspaceId, role: 'member', createdBy: office.id }),
    'Sample Crew',
    'crew@example.org',
  );

  const act = ({ id: userId }: UserRecord, action: Action): Promise<void> =>
    runAction(services, { userId, workspaceId }, () => action);
  const say = async (
    author: UserRecord,
    channelId: string,
    text: string,
    more: { replyToId?: string; participants?: string[] } = {},
  ): Promise<string> => {
    const messageId = uuidv7();
    await act(author, { kind: 'sendMessage', channelId, messageId, text, replyToId: null, attachments: [], ...more });
    return messageId;
  };

  const [general = ''] = await joinedChannelIds(services.db, office.id);
  const supplies = uuidv7();
  await act(office, { kind: 'createChannel', channelId: supplies, name: 'supplies', private: false });
  await act(crew, { kind: 'joinChannel', channelId: supplies });
  for (const channelId of [general, supplies])
    await act(office, { kind: 'setTopic', channelId, value: TOPIC, base: null });

  await say(crew, general, 'Leaving the harbor now. The signal drops after the headland, so expect us in bursts.');
  const question = await say(crew, general, 'Can someone confirm the fuel for Thursday? The list is in #supplies');
  const answer = await say(office, general, 'Confirmed, @Sample Crew: **400 liters** at the north pier.', {
    replyToId: question,
  });
  await act(crew, {
    kind: 'react',
    channelId: general,
    messageId: answer,
    emoji: '👍',
    on: true,
    deviceId: SCRIPT_DEVICE_ID,
    seenSeq: 0,
  });
  await say(
    office,
    general,
    'To see what Waypost is for:\n1. Open both links side by side.\n2. In one, click **Up to date** and turn on **Work offline**.\n3. Write, edit, attach a file, reload. Then turn it off again.',
  );
  await say(crew, supplies, 'For Thursday:\n- 400 liters of diesel\n- Two filters, part `FF-5052`\n- Coffee');
  const participants = [office.id, crew.id];
  await say(crew, conversationIdOf(participants), 'This is a sample direct message.', { participants });

  return Promise.all(
    [office, crew].map(async (user) => ({ name: user.name, token: await createAccountLink(services, user, 'demo') })),
  );
}
