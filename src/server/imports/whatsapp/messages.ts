import { phrase } from '@/domain/language/phrase';
import type { ChatChoices } from '../chat-preview';
import type { Skip, SourceFile, SourceMessage, SourcePerson } from '../source';
import { authorKeyOf } from './authors';
import type { ChatFile } from './chat-file';
import { unreadableDate, wallTimeOf } from './dates';
import { toMarkdown } from './markup';
import { MessageKeys } from './message-keys';
import { PhoneClock } from './phone-clock';
import { readChat, type ReadEntry } from './read-chat';

const skips = {
  notice: { skipped: phrase('importSkip.chatNotices') },
  deleted: { skipped: phrase('importSkip.chatDeleted') },
  empty: { skipped: phrase('importSkip.empty') },
  file: { skipped: phrase('importSkip.chatFiles') },
} satisfies Record<string, Skip>;

function fileNamed(name: string, chat: ChatFile): SourceFile {
  const entry = chat.mediaNamed(name);
  const bytes = entry ? { isRemote: false, read: () => entry.chunks() } : skips.file;
  // An iPhone numbers the files of each export.
  return { key: 'file', name: name.replace(/^\d{8}-(?=.)/, ''), size: entry?.size, bytes };
}

/** `people` are by the keys that their names give. */
export async function* messagesOf(
  chat: ChatFile,
  people: ReadonlyMap<string, SourcePerson>,
  { dateOrder, timeZone }: Pick<ChatChoices, 'dateOrder' | 'timeZone'>,
): AsyncIterable<(SourceMessage | Skip)[]> {
  const [clock, keys] = [new PhoneClock(timeZone), new MessageKeys()];
  function messageOf(entry: ReadEntry): SourceMessage | Skip {
    const { post, stamp } = entry;
    const wallTime = wallTimeOf(stamp, dateOrder);
    if (wallTime === undefined) throw unreadableDate(entry);
    const at = clock.instantOf(wallTime);
    if (typeof post === 'string') return skips[post];
    const authorKey = authorKeyOf(post.author);
    return {
      key: keys.next(stamp, post),
      at,
      authorKey: people.get(authorKey)?.key ?? authorKey,
      ...toMarkdown(post.text, people),
      // An export says that a message was edited, but not when.
      editedAt: post.isEdited ? at : undefined,
      files: post.fileName ? [fileNamed(post.fileName, chat)] : undefined,
    };
  }
  for await (const entries of readChat(chat)) yield entries.map(messageOf);
}
