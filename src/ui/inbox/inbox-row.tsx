import { AtSign, Check, Mail, MessageCircle, MessagesSquare, Reply, SmilePlus, X, type LucideIcon } from 'lucide-react';
import { memo, useEffect, type ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { ChannelView } from '@/engine/view/channel-view';
import type { InboxItem } from '@/engine/view/inbox';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useEngine, useMayBeOnline, useMessagesAt, useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatNames } from '../kit/format';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { nameOf, useName } from '../people/names';
import { Answer } from './answer';
import { Card } from './card';
import { CardItem } from './card-list';
import { Moment } from './message-body';
import { messageIn, pathOf, PointedMessage } from './pointed-message';
import { RemoveButton } from './remove-button';

function headingOf(item: InboxItem, { name, participants }: ChannelView): { icon: LucideIcon; heading: string } {
  const where = { channel: name };
  switch (item.kind) {
    case 'mention':
      return { icon: AtSign, heading: t('inbox.mentionIn', where) };
    case 'direct':
      return { icon: MessageCircle, heading: t('inbox.directWith', where) };
    case 'thread':
      return {
        icon: item.isMention ? AtSign : MessagesSquare,
        heading: t(participants ? 'inbox.threadWith' : 'inbox.threadIn', where),
      };
    case 'reaction':
      return { icon: SmilePlus, heading: participants ? t('inbox.directWith', where) : t('inbox.reactionIn', where) };
    case 'marked':
      return { icon: Mail, heading: t('inbox.marked', where) };
  }
}

function Summary({ message }: { message: MessageView }): ReactNode {
  const author = useName(message.authorId);
  return (
    <p className="my-1 flex gap-1.5 border-s-2 border-line-strong ps-2 text-[0.8125rem] text-ink-soft">
      <bdi className="max-w-40 shrink-0 truncate font-semibold">{author}</bdi>
      <bdi className="truncate">{message.deleted ? t('message.quoteDeleted') : summaryOf(message)}</bdi>
    </p>
  );
}

function WhoReacted({ message, at }: { message: MessageView; at: number | undefined }): ReactNode {
  const [people, accountId] = [useView((view) => view.people), useView((view) => view.accountId)];
  const others = message.reactions
    .map(({ emoji, userIds }) => ({ emoji, userIds: userIds.filter((userId) => userId !== accountId).reverse() }))
    .filter(({ userIds }) => userIds.length > 0);
  return (
    <>
      {others.map(({ emoji, userIds }, index) => (
        <p key={emoji} className="wrap-anywhere">
          {t('inbox.reacted', {
            names: formatNames(userIds.map((userId) => nameOf({ people }, userId))),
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

interface InboxRowProps {
  item: InboxItem;
  isAnswering: boolean;
  onAnswering: (key: string | undefined) => void;
  onDone: (key: string) => void;
}

export const InboxRow = memo(function InboxRow({ item, isAnswering, onAnswering, onDone }: InboxRowProps): ReactNode {
  const { commands } = useEngine();
  const mayBeOnline = useMayBeOnline();
  const channel = useChannel(item.channelId);
  const [found, foundRoot] = useMessagesAt(item.root ? [item.message, item.root] : [item.message]);
  // A composer that has gone with its channel must not hold the list still.
  const isOrphaned = isAnswering && !channel?.joined;
  useEffect(() => void (isOrphaned && onAnswering(undefined)), [isOrphaned, onAnswering]);
  if (!channel) return null;

  const [message, root] = [messageIn(found), messageIn(foundRoot)];
  const threadId = item.threadId ?? message?.threadId ?? (channel.participants ? undefined : message?.id);
  const canAnswer = message !== undefined && item.kind !== 'reaction' && !channel.archived;
  const showsConversation = item.count > 1;
  const dismiss = (): Promise<void> => {
    if (isAnswering) onAnswering(undefined);
    onDone(item.key);
    return commands.dismiss(item);
  };
  const onSent = (): void => {
    toast(mayBeOnline ? t('inbox.replySending') : t('inbox.replyWaits'));
    if (!showsConversation) return attempt(dismiss());
    onAnswering(undefined);
    onDone(item.key);
  };

  const actions = (
    <>
      {(canAnswer || isAnswering) && (
        <IconButton
          icon={isAnswering ? X : Reply}
          label={isAnswering ? t('inbox.closeReply') : threadId ? t('inbox.replyInThread') : t('action.reply')}
          onClick={() => onAnswering(isAnswering ? undefined : item.key)}
        />
      )}
      <RemoveButton icon={Check} label={t('action.dismiss')} remove={dismiss} />
    </>
  );
  const badge = item.count > 1 && (
    <span className="shrink-0 rounded-full bg-accent/12 px-2 text-xs leading-5 font-semibold text-ink">
      {t('inbox.newCount', { count: item.count })}
    </span>
  );
  return (
    <CardItem testId="inbox-item">
      <Card href={pathOf(item.message, found, item.threadId)} {...headingOf(item, channel)} {...{ badge, actions }}>
        {root && item.kind !== 'reaction' && <Summary message={root} />}
        {item.kind === 'reaction' && message && !message.deleted ? (
          <WhoReacted message={message} at={item.at} />
        ) : (
          !(isAnswering && showsConversation) && (
            <PointedMessage channelId={channel.id} found={found} shown={isAnswering ? 'whole' : 'excerpt'} />
          )
        )}
      </Card>
      {isAnswering && <Answer {...{ channel, threadId, showsConversation, onSent }} />}
    </CardItem>
  );
});
