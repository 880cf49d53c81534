import { AtSign, Check, Mail, MessageCircle, MessagesSquare, Reply, SmilePlus, X, type LucideIcon } from 'lucide-react';
import { memo, useEffect, type ReactNode } from 'react';
import { threadPath } from '@/domain/protocol/app-paths';
import type { ChannelView } from '@/engine/view/channel-view';
import type { InboxItem } from '@/engine/view/inbox';
import { useFullName } from '../channels/channel-name';
import { useChannel, useEngine, useMayBeOnline, useMessagesAt } from '../engine-context';
import { IconButton } from '../kit/button';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath } from '../navigation';
import { Answer } from './answer';
import { Card } from './card';
import { CardItem } from './card-list';
import { Summary, WhoReacted } from './item-context';
import { messageIn, pathOf, PointedMessage, type Found } from './pointed-message';
import { RemoveButton } from './remove-button';
import { UnreadCount } from './unread-count';

function headingOf(
  item: InboxItem,
  { participants }: ChannelView,
  name: string,
): { icon: LucideIcon; heading: string } {
  const where = { channel: name };
  switch (item.kind) {
    case 'direct':
      return {
        icon: MessageCircle,
        heading: participants?.length === 2 ? t('inbox.directMessage') : t('inbox.directWith', where),
      };
    case 'thread':
      return {
        icon: item.isMention ? AtSign : MessagesSquare,
        heading: t(participants ? 'inbox.threadWith' : 'inbox.threadIn', where),
      };
    case 'reaction':
      return { icon: SmilePlus, heading: participants ? t('inbox.directWith', where) : t('inbox.reactionIn', where) };
    case 'marked':
      return { icon: Mail, heading: t('inbox.marked', where) };
    default:
      return { icon: AtSign, heading: t('inbox.mentionIn', where) };
  }
}

/** An item that stands for several messages opens at the first of them, unless it shows a mention. */
function contextOf({ kind, channelId, threadId, message, count, isMention }: InboxItem, found: Found): string {
  if (count <= 1 || (kind === 'thread' && isMention)) return pathOf(message, found, threadId);
  return threadId ? threadPath(channelId, threadId) : chatPath(channelId);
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
  const name = useFullName(channel);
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
  const badge = item.count > 1 && <UnreadCount count={item.count} />;
  return (
    <CardItem testId="inbox-item">
      <Card href={contextOf(item, found)} {...headingOf(item, channel, name)} {...{ badge, actions }}>
        {root && item.kind !== 'reaction' && <Summary message={root} />}
        {item.kind === 'reaction' && message && !message.deleted ? (
          <WhoReacted message={message} at={item.at} />
        ) : (
          !(isAnswering && showsConversation) && (
            <PointedMessage channelId={channel.id} found={found} shown={isAnswering ? 'whole' : 'excerpt'} />
          )
        )}
      </Card>
      {isAnswering && (
        <Answer {...{ channel, threadId, showsConversation, onSent }} onClose={() => onAnswering(undefined)} />
      )}
    </CardItem>
  );
});
