import { Pencil } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { Engine } from '@/engine/engine';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { useEngine, useView } from '../engine-context';
import { t } from '../language/translate';
import { chatPath, Link } from '../navigation';
import { nameOf } from '../people/names';
import { withMentionsIsolated } from '../writing/mention-direction';
import { bringIntoSight } from './bring-into-sight';
import { ChannelIcon } from './channel-icon';
import { ChannelName } from './channel-name';
import { describeChannel, UnreadBadge } from './unread-badge';

function previewOf(engine: Engine, view: View, { id, latest, hasHistory }: ChannelView): string | null {
  if (!view.settings['chat.messagePreview']) return null;
  const { sends, edits, deleted } = view.overlay;
  const unsent = sends.get(id)?.at(-1)?.action;
  const message = unsent ? { ...unsent, id: unsent.messageId, authorId: view.accountId, deleted: false } : latest;
  if (!message) return t(hasHistory ? 'sidebar.noMessages' : 'sidebar.notDownloaded');
  if (message.deleted || deleted.has(message.id)) return t('sidebar.messageDeleted');
  const author = message.authorId === view.accountId ? t('sidebar.you') : nameOf(view, message.authorId);
  return t('format.labelled', {
    label: author,
    value: summaryOf(withMentionsIsolated({ ...message, text: edits.get(message.id)?.text ?? message.text }, engine)),
  });
}

interface ChannelLinkProps {
  channel: ChannelView;
  hasDraft: boolean;
  isCurrent: boolean;
}

export const ChannelLink = memo(function ChannelLink({ channel, hasDraft, isCurrent }: ChannelLinkProps): ReactNode {
  const engine = useEngine();
  const preview = useView((view) => previewOf(engine, view, channel));
  const { unreadCount } = channel;

  return (
    // With CSS containment, a row is painted once and reused until it changes.
    <li ref={isCurrent ? bringIntoSight : undefined} className="contain-content">
      <Link
        href={chatPath(channel.id)}
        aria-current={isCurrent ? 'page' : undefined}
        aria-label={describeChannel(channel, hasDraft)}
        className={`touch-target grid grid-cols-[1.5rem_1fr_auto] content-center items-center gap-x-2.5 rounded-lg px-2 py-1.5 -outline-offset-2 ${isCurrent ? 'bg-accent/12' : 'hover:bg-ink/5'}`}
      >
        <ChannelIcon channel={channel} className={`justify-self-center ${isCurrent ? 'text-accent-ink!' : ''}`} />
        <ChannelName
          channel={channel}
          className={channel.muted ? 'text-ink-soft' : unreadCount > 0 ? 'font-bold' : 'font-medium'}
        />
        <span className="flex items-center gap-1.5">
          {hasDraft && <Pencil className="size-3.5 text-ink-soft" />}
          <UnreadBadge channel={channel} />
        </span>
        {/* Drawn from an attribute, so that finding text in the page finds each message once. */}
        {preview && (
          <span
            data-preview={preview}
            className="col-span-2 col-start-2 truncate text-[0.8125rem] text-ink-soft before:content-[attr(data-preview)]"
          />
        )}
      </Link>
    </li>
  );
});
