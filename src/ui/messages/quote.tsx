import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { Draft } from '@/engine/store/schema';
import { findMessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';
import { t } from '../language/translate';
import { authorLabelOf } from './author-label';
import { withMentionsIsolated } from '../writing/mention-direction';
import { useLoadedPage } from './use-loaded-page';

interface QuoteProps {
  channelId: string;
  replyTo: NonNullable<Draft['replyTo']>;
  onClick: (messageId: string) => void;
}

/** Always one line, so that a row keeps its height when the quoted message loads, changes or goes. */
export function Quote({ channelId, replyTo: { id, position }, onClick }: QuoteProps): ReactNode {
  const engine = useEngine();
  useLoadedPage(channelId, position);

  const author = useView((view) => {
    const quoted = findMessageView(view, channelId, id);
    return quoted && !quoted.deleted ? authorLabelOf(view, quoted) : null;
  });
  const text = useView((view) => {
    const quoted = findMessageView(view, channelId, id);
    if (!quoted) return t('message.earlier');
    return quoted.deleted ? t('message.quoteDeleted') : summaryOf(withMentionsIsolated(quoted, engine));
  });

  return (
    <button
      type="button"
      onClick={() => onClick(id)}
      className="my-0.5 flex max-w-full min-w-0 gap-1.5 border-s-2 border-accent ps-2 text-start text-[0.8125rem] leading-6 text-ink-soft hover:text-ink"
    >
      {author && <bdi className="max-w-40 shrink-0 truncate font-semibold">{author}</bdi>}
      <bdi className={`truncate ${author ? '' : 'italic'}`}>{text}</bdi>
    </button>
  );
}
