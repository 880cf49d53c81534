import { Forward } from 'lucide-react';
import type { ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useSetting } from '../engine-context';
import { formatDateAndTime } from '../kit/format';
import { t } from '../language/translate';
import { MessageText } from '../messages/message-text';
import { Link } from '../navigation';
import { useName } from '../people/names';
import { readForward, type ForwardContent } from './forward-content';

/** The sender is named and the author has no picture, since anyone can claim that anyone wrote anything. */
function Claim({ senderId, claim }: { senderId: string; claim: ForwardContent }): ReactNode {
  const [sender, author] = [useName(senderId), useName(claim.authorId)];
  const time = formatDateAndTime(claim.writtenAt, useSetting('chat.timestampFormat'));
  return (
    <p className="text-[0.8125rem] wrap-anywhere text-ink-soft">
      <Forward className="me-1.5 inline size-3.5 align-[-0.15em]" />
      {senderId === claim.authorId
        ? t('forward.ownClaim', { sender, time })
        : t('forward.claim', { sender, author, time })}
      {claim.part && ` ${t('forward.part', claim.part)}`}
    </p>
  );
}

function SourceLink({ source }: { source: NonNullable<ForwardContent['source']> }): ReactNode {
  const channel = useChannel(source.channelId);
  if (!channel || (channel.private && !channel.joined)) return null;
  return (
    <Link
      href={messagePath(channel.id, source.messageId, source.threadId)}
      className="touch-target flex w-fit items-center text-[0.8125rem] font-medium wrap-anywhere text-accent-ink hover:underline"
    >
      {t('forward.seeOriginal', { channel: channel.name })}
    </Link>
  );
}

export function ForwardedCard({ message, unfolds }: { message: MessageView; unfolds: boolean }): ReactNode {
  const forward = readForward(message);
  if (!forward) return null;
  const { claim, words } = forward;
  return (
    <div data-testid="forwarded" className="my-1 w-fit max-w-full rounded-xl border bg-ink/3 px-3 py-2">
      <Claim senderId={message.authorId} claim={claim} />
      <MessageText message={{ ...message, text: words, mentions: [] }} unfolds={unfolds} />
      {claim.filesLeftOut !== undefined && (
        <p className="text-[0.8125rem] text-ink-soft">{t('forward.leftOut', { count: claim.filesLeftOut })}</p>
      )}
      {claim.source && <SourceLink source={claim.source} />}
    </div>
  );
}
