import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { gistOf } from '../forwarding/gist';
import { t } from '../language/translate';
import { formatPeople, useName } from '../people/names';
import { Moment } from './message-body';

// What an inbox item says about the message that it answers: a thread's root, or the one that got a reaction.

export function Summary({ message }: { message: MessageView }): ReactNode {
  const author = useName(message.authorId);
  return (
    <p className="my-1 flex gap-1.5 border-s-2 border-line-strong ps-2 text-[0.8125rem] text-ink-soft">
      <bdi className="max-w-40 shrink-0 truncate font-semibold">{author}</bdi>
      <bdi className="truncate">{message.deleted ? t('message.quoteDeleted') : gistOf(message)}</bdi>
    </p>
  );
}

export function WhoReacted({ message, at }: { message: MessageView; at: number | undefined }): ReactNode {
  const [people, accountId] = [useView((view) => view.people), useView((view) => view.accountId)];
  const others = message.reactions
    .map(({ emoji, userIds }) => ({ emoji, userIds: userIds.filter((userId) => userId !== accountId).reverse() }))
    .filter(({ userIds }) => userIds.length > 0);
  return (
    <>
      {others.map(({ emoji, userIds }, index) => (
        <p key={emoji} className="wrap-anywhere">
          {t('inbox.reacted', {
            names: formatPeople({ people }, userIds),
            count: userIds.length,
            emoji,
          })}{' '}
          {index === others.length - 1 && at !== undefined && <Moment time={at} />}
        </p>
      ))}
      {others.length === 0 && <p className="text-ink-soft">{t('inbox.reactionRemoved')}</p>}
      <Summary message={message} />
    </>
  );
}
