import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { formatNames } from '../kit/format';
import { t } from '../language/translate';

/** A message can arrive before its author does. A bot's name says what it is. */
export function nameOf(view: Pick<View, 'people'>, userId: string): string {
  const { name = t('people.someone'), bot } = view.people.get(userId) ?? {};
  return bot ? t('people.botNamed', { name }) : name;
}

/** Looks up only the few names that it shows. */
export function formatPeople(view: Pick<View, 'people'>, userIds: readonly string[]): string {
  return formatNames(
    userIds.slice(0, 4).map((userId) => nameOf(view, userId)),
    userIds.length,
  );
}

export function useName(userId: string): string {
  return useView((view) => nameOf(view, userId));
}

/** For beside an `AccountMark`. A webhook can post each message under another name. */
export function useAuthorName({ authorId, content }: Pick<MessageView, 'authorId' | 'content'>): string {
  return useView((view) => {
    const author = view.people.get(authorId);
    if (!author?.bot) return nameOf(view, authorId);
    return typeof content?.sender === 'string' ? content.sender : author.name;
  });
}
