import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import { messagePath } from '@/domain/protocol/app-paths';
import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useChannel, useIsMetered, useSetting, useView } from '../engine-context';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { authorLabelOf } from './author-label';
import { findPermalink } from '../writing/links';
import { useHeldMessage } from './use-loaded-page';

const CARD =
  'my-1 grid w-fit max-w-[min(100%,28rem)] grid-cols-1 rounded-lg border border-s-[3px] border-s-accent px-3 py-1.5 text-sm hover:bg-ink/4';

/** Previews a message from local data, so it shows nothing that the reader may not see. Its height is fixed. */
function OwnMessagePreview({ channelId, messageId }: { channelId: string; messageId: string }): ReactNode {
  const channel = useChannel(channelId);
  useHeldMessage(channelId, messageId);

  const author = useView((view) => {
    const message = findMessageView(view, channelId, messageId);
    return message ? authorLabelOf(view, message) : null;
  });
  const summary = useView((view) => {
    const message = findMessageView(view, channelId, messageId);
    if (!message) return t('message.linkedMissing');
    return message.deleted ? t('message.linkedDeleted') : summaryOf(message);
  });
  return (
    <Link href={messagePath(channelId, messageId)} className={CARD}>
      <span className="truncate text-[0.8125rem] font-semibold">
        {author && channel ? t('notice.title', { author, channel: channel.name }) : t('message.linked')}
      </span>
      <bdi className="truncate text-page-start text-ink-soft">{summary}</bdi>
    </Link>
  );
}

export function LinkPreview({ message: { text, preview } }: { message: MessageView }): ReactNode {
  const isShown = useSetting('chat.linkPreviews');
  const isMetered = useIsMetered();
  const permalink = findPermalink(text);
  if (!isShown) return null;
  if (permalink) return <OwnMessagePreview {...permalink} />;
  if (isMetered || !preview || !text.includes(preview.url)) return null;
  return (
    <a href={preview.url} target="_blank" rel="noopener noreferrer" className={CARD}>
      <span className="truncate text-xs text-ink-soft">{new URL(preview.url).host}</span>
      <bdi className="truncate text-page-start font-semibold">{preview.title}</bdi>
      <bdi className="line-clamp-2 text-page-start wrap-anywhere text-ink-soft">{preview.description}</bdi>
    </a>
  );
}
