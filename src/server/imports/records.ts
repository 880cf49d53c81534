import { newContentSchema } from '@/domain/messages/content';
import { cleanFileName, type AnnouncedFile, type Attachment } from '@/domain/messages/files';
import { indexNamesakes, resolveMentions } from '@/domain/messages/mentioned';
import { emojiKey, type ReactionRecord } from '@/domain/messages/reactions';
import { emojiSchema } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import type { MessageRecord } from '../db/tables';
import { searchTextOf } from '../messages/search';
import { NO_EXTRAS } from '../sync/feed/message-row';
import type { Entry, Part } from './batches';
import { mediaTypeOf } from './media-types';
import type { Run } from './run';
import type { SourceMessage } from './source';

// A name that the export does not tie to a person must not come to mean a namesake here.
const ONLY_EVERYONE = indexNamesakes([]);

/** Those that a message here can hold, and how many it cannot. */
export function reactionsFor(
  { people }: Run,
  { reactions = [] }: SourceMessage,
): { kept: ReactionRecord[]; lost: number } {
  const [kept, emojis] = [new Map<string, ReactionRecord>(), new Set<string>()];
  let lost = 0;
  for (const { emoji, personKeys } of reactions) {
    const key = emojiKey(emoji);
    if (!emojiSchema.safeParse(emoji).success || (!emojis.has(key) && emojis.size >= limits.emojiPerMessage)) {
      lost += personKeys.length;
      continue;
    }
    emojis.add(key);
    for (const userId of personKeys.map((personKey) => people.idOf(personKey)))
      kept.set(`${key} ${userId}`, { emoji, userId });
  }
  return { kept: [...kept.values()], lost };
}

export function fileColumnsOf(
  stored: Attachment[],
  named: AnnouncedFile[],
): Pick<MessageRecord, 'attachments' | 'announced'> {
  return { attachments: JSON.stringify(stored), announced: named.length > 0 ? JSON.stringify(named) : null };
}

function filesFor({ files }: Part, stored: Map<string, Attachment>): Pick<MessageRecord, 'attachments' | 'announced'> {
  const [ready, named]: [Attachment[], AnnouncedFile[]] = [[], []];
  for (const [index, { tag, source }] of files.entries()) {
    const attachment = stored.get(tag);
    const size = Number.isSafeInteger(source.size) ? Math.max(0, source.size ?? 0) : 0;
    const known = { id: tag, name: cleanFileName(source.name), type: mediaTypeOf(source), size, image: null, index };
    if (attachment) ready.push({ ...attachment, index });
    else named.push({ ...known, state: 'cancelled', notImported: true });
  }
  return fileColumnsOf(ready, named);
}

/** A record for each part. It has yet to get its channel, its position and its thread. */
export function recordsOf(run: Run, { source, parts }: Entry, stored: Map<string, Attachment>): MessageRecord[] {
  const { people, services } = run;
  const timeOf = (time: number): number => Math.min(Math.max(0, Math.floor(time) || 0), services.now());
  const at = timeOf(source.at);
  const picks = source.mentions?.map(({ name, personKey }) => ({ name, userIds: [people.idOf(personKey)] })) ?? [];
  // Content stands for the whole text.
  const hasContent = source.content && parts.length === 1 && newContentSchema.safeParse(source.content).success;
  return parts.map((part, index) => {
    const mentions = resolveMentions(part.text, picks, ONLY_EVERYONE);
    const message: MessageRecord = {
      workspace_id: run.workspaceId,
      id: part.id,
      channel_id: '',
      position: 0,
      author_id: people.idOf(source.authorKey),
      text: part.text,
      written_at: at,
      arrived_at: at,
      changed_on: null,
      search_text: null,
      seq: 0,
      operation_id: null,
      ...NO_EXTRAS,
    };
    message.imported = 1;
    if (hasContent) message.content = JSON.stringify(source.content);
    if (mentions) message.mentions = JSON.stringify(mentions);
    if (source.editedAt !== undefined) message.changed_at = timeOf(source.editedAt);
    if (source.reactions && index === 0) message.reactions = JSON.stringify(reactionsFor(run, source).kept);
    if (part.files.length > 0) Object.assign(message, filesFor(part, stored));
    message.search_text = searchTextOf(message);
    return message;
  });
}
