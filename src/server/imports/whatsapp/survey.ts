import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import type { ChatPreview } from '../chat-preview';
import { authorKeyOf } from './authors';
import type { ChatFile } from './chat-file';
import { DateReadings, writtenDateOf } from './dates';
import { MessageKeys } from './message-keys';
import { readChat } from './read-chat';

export interface Survey extends Pick<ChatPreview, 'messages' | 'files' | 'missingFiles' | 'firstDate' | 'readings'> {
  /** Those who wrote most come first. */
  authors: { key: string; name: string; messages: number }[];
  /** The keys of its first messages, by which a chat is known again. */
  opening: string[];
}

// Both are far above what WhatsApp exports, and bound the memory that keys and authors take.
const MAX_MESSAGES = 500_000;
const MAX_AUTHORS = 5_000;
const OPENING_LENGTH = 50;

/** Reads a whole chat for what has to be known before any of it can be imported. */
export async function surveyChat(chat: ChatFile): Promise<Survey> {
  const [dates, keys] = [new DateReadings(), new MessageKeys()];
  const authors = new Map<string, Survey['authors'][number]>();
  const opening: string[] = [];
  const counts = { messages: 0, files: 0, missingFiles: 0 };
  let firstDate = '';
  for await (const entries of readChat(chat)) {
    for (const entry of entries) {
      dates.add(entry);
      const { post, stamp } = entry;
      firstDate ||= writtenDateOf(stamp);
      if (typeof post === 'string') continue;
      const key = authorKeyOf(post.author);
      const author = authors.get(key) ?? { key, name: post.author, messages: 0 };
      authors.set(key, author);
      author.messages++;
      counts.messages++;
      if (post.fileName) counts[chat.mediaNamed(post.fileName) ? 'files' : 'missingFiles']++;
      if (opening.length < OPENING_LENGTH) opening.push(keys.next(stamp, post));
    }
    if (counts.messages > MAX_MESSAGES || authors.size > MAX_AUTHORS)
      throw new CodedError(
        'BAD_USER_INPUT',
        phrase('refusal.chatTooLong', { messages: MAX_MESSAGES, authors: MAX_AUTHORS }),
      );
  }
  if (counts.messages === 0) throw new CodedError('BAD_USER_INPUT', 'refusal.chatEmpty');
  const byMessages = [...authors.values()].sort((first, second) => second.messages - first.messages);
  return { ...counts, firstDate, readings: dates.possible, authors: byMessages, opening };
}
