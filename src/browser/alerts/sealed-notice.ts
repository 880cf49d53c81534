import { phrase } from '@/domain/language/phrase';
import type { Translator } from '@/domain/language/translator';
import type { MessageNotice } from '@/domain/protocol/row-sets';

const TAG_PREFIX = 'sealed:';

/** The names on the lock screen, by account. */
export type LockedPeople = ReadonlyMap<string, string>;

interface SealedNotice extends NotificationOptions {
  title: string;
  tag: string;
  renotify: boolean;
}

export function isSealedTag(tag: string): boolean {
  return tag.startsWith(TAG_PREFIX);
}

/**
 * Says whose message has come, and nothing of its text, sender or channel. All would look alike, so a person has one,
 * and a second for urgent orders, which an ordinary message must not replace.
 */
export function sealedNoticeOf(
  { accountId, order, silent }: MessageNotice,
  name: string | undefined,
  translator: Translator | undefined,
): SealedNotice {
  const isUrgent = order?.urgent === true;
  return {
    title: (name && (translator?.text(phrase('lock.noticeFor', { name })) ?? name)) || 'Waypost',
    body: translator?.text(phrase(isUrgent ? 'lock.noticeUrgent' : 'lock.notice')),
    tag: `${TAG_PREFIX}${accountId}${isUrgent ? ':urgent' : ''}`,
    silent,
    renotify: !silent,
    requireInteraction: isUrgent,
  };
}
