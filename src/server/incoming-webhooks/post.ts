import { v7 as uuidv7 } from 'uuid';
import type { Mentioned } from '@/domain/messages/mentioned';
import { mentionKey } from '@/domain/messages/mentions';
import { cleanName, cutText } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { isInvisible } from '@/domain/workspace/names';
import { requireChannel } from '../channels/queries';
import type { Database } from '../db/tables';
import { sendMessages } from '../messages/send';
import { readUser } from '../people/people';
import { listOf, textOf, type Fields } from '../slack-format/json';
import { readSlackMessage } from '../slack-format/message';
import type { JoinedPieces } from '../slack-format/pieces';
import type { Lookups } from '../slack-format/references';
import type { Commit } from '../sync/commits/commit';
import { messagesOf } from './messages';
import { Refusal } from './refusal';
import { findWebhookByToken, updateWebhook } from './webhooks';

const MOST_ATTACHMENTS = 100;
const MOST_MESSAGES = 50;

type Prepared = JoinedPieces & { mentions: Mentioned[] };

/** The form in which a name passes for another: without its accents, spaces and invisible signs. */
function lookOf(name: string): string {
  return mentionKey(name).replace(/[^\p{L}\p{N}]|\p{Default_Ignorable_Code_Point}/gu, '');
}

function senderOf({ username }: Fields, people: { name: string }[]): string | undefined {
  const name = cutText(cleanName(textOf(username).slice(0, 4 * limits.nameCharacters)), limits.nameCharacters);
  if (isInvisible(name)) return undefined;
  const look = lookOf(name);
  return people.some((person) => lookOf(person.name) === look) ? undefined : name;
}

/** With `link_names`, Slack takes the bare words for calls. */
function withCallsLinked(payload: Fields): Fields {
  if (!payload.link_names) return payload;
  const link = (text: unknown): string => textOf(text).replace(/(?<![^\s(*_~])@(channel|here|everyone)\b/g, '<!$1>');
  const attachments = listOf(payload.attachments).map((each) => ({
    ...each,
    pretext: link(each.pretext),
    text: link(each.text),
  }));
  return { ...payload, text: link(payload.text), attachments };
}

/** The messages that a payload makes. Slack's ids mean nothing here, but `<@id>` may hold one of ours. */
export async function prepareMessages(db: Database, workspaceId: string, payload: Fields): Promise<Prepared[]> {
  if (listOf(payload.attachments).length > MOST_ATTACHMENTS) throw new Refusal('too_many_attachments');
  const people = await db
    .selectFrom('users')
    .select(['id', 'name'])
    .where((user) => user.and({ workspace_id: workspaceId, kind: 'person' }))
    .execute();
  const byId = new Map(people.map((person) => [person.id, person]));
  const lookups: Lookups = { person: (id) => byId.get(id), channel: () => undefined };
  const { pieces, mentions } = readSlackMessage(withCallsLinked(payload), lookups);
  const messages = messagesOf(pieces, senderOf(payload, people));
  if (messages.length === 0) throw new Refusal('no_text');
  if (messages.length > MOST_MESSAGES) throw new Refusal('payload_too_large');
  return messages.map((message) => ({ ...message, mentions }));
}

/** All of them or none. The token is looked up again, since it may have been revoked while the commit waited. */
export async function postMessages(commit: Commit, token: string, messages: Prepared[]): Promise<void> {
  const { db, workspaceId, now } = commit;
  const webhook = await findWebhookByToken(db, token);
  if (!webhook || !(await readUser(db, webhook.bot_id)).active) throw new Refusal('no_service');
  const { id, bot_id: userId, channel_id: channelId } = webhook;
  if ((await requireChannel(db, workspaceId, channelId)).archived) throw new Refusal('channel_is_archived');
  const context = { commit, viewer: { userId, workspaceId }, writtenAt: now, deviceName: null };
  const blank = { kind: 'sendMessage' as const, channelId, replyToId: null, attachments: [] };
  const sends = messages.map((message) => ({ context, action: { ...blank, ...message, messageId: uuidv7() } }));
  await sendMessages(commit, sends, { isWebhook: true });
  await updateWebhook(commit, id, { last_used_at: now });
}
