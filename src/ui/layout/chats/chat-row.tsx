import { Star } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { MessageRow } from '@/domain/rows/row';
import type { Engine } from '@/engine/engine';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { ChannelIcon } from '../../channels/channel-icon';
import { ChannelName } from '../../channels/channel-name';
import { partnerIn } from '../../channels/conversations';
import { describeChannel, UnreadBadge, urgencyOf } from '../../channels/unread-badge';
import { useEngine, useSetting, useView } from '../../engine-context';
import { formatRecency } from '../../kit/format';
import { t } from '../../language/translate';
import { chatPath, Link } from '../../navigation';
import { nameOf } from '../../people/names';
import { AvatarWithPresence } from '../../people/presence';
import { withMentionsIsolated } from '../../writing/mention-direction';

type Latest = Pick<MessageRow, 'id' | 'authorId' | 'text' | 'attachments' | 'deleted'>;

function latestIn({ overlay, accountId }: View, { id, latest, latestShown }: ChannelView): Latest | null {
  const unsent = overlay.sends.get(id)?.at(-1)?.action;
  return unsent ? { ...unsent, id: unsent.messageId, authorId: accountId, deleted: false } : (latestShown ?? latest);
}

/** Who wrote the preview, unless that goes without saying. */
function bylineOf(view: View, channel: ChannelView): string {
  const message = view.settings['chat.messagePreview'] && latestIn(view, channel);
  if (!message || message.authorId === partnerIn(channel, view.accountId)) return '';
  const label = message.authorId === view.accountId ? t('sidebar.you') : nameOf(view, message.authorId);
  return t('format.labelled', { label, value: '' });
}

function previewOf(engine: Engine, view: View, channel: ChannelView): string {
  if (!view.settings['chat.messagePreview']) return '';
  const { edits, deleted } = view.overlay;
  const message = latestIn(view, channel);
  if (!message) return t(channel.hasHistory ? 'sidebar.noMessages' : 'sidebar.notDownloaded');
  if (message.deleted || deleted.has(message.id)) return t('sidebar.messageDeleted');
  return summaryOf(withMentionsIsolated({ ...message, text: edits.get(message.id)?.text ?? message.text }, engine));
}

interface ChatRowProps {
  channel: ChannelView;
  hasDraft: boolean;
  now: number;
}

export const ChatRow = memo(function ChatRow({ channel, hasDraft, now }: ChatRowProps): ReactNode {
  const engine = useEngine();
  const preview = useView((view) => previewOf(engine, view, channel));
  const byline = useView((view) => bylineOf(view, channel));
  const partner = useView((view) => partnerIn(channel, view.accountId));
  const label = useView((view) => describeChannel(view, channel, hasDraft));
  const clock = useSetting('chat.timestampFormat');
  const urgency = urgencyOf(channel);
  const time = channel.lastActivityAt > 0 ? formatRecency(channel.lastActivityAt, now, clock) : '';

  return (
    <li className="contain-content">
      <Link
        href={chatPath(channel.id)}
        aria-label={label}
        aria-description={`${time} ${byline}${preview}`}
        className="flex h-16 items-center gap-3 px-4 -outline-offset-2 hover:bg-ink/5 active:bg-ink/8"
      >
        {partner ? (
          <AvatarWithPresence userId={partner} className="size-11" />
        ) : (
          <span className="flex size-11 shrink-0 items-center justify-center rounded-[28%] bg-ink/7">
            <ChannelIcon channel={channel} className="size-5" />
          </span>
        )}
        <span className="grid min-w-0 flex-1 grid-cols-1">
          <span className="flex items-center gap-1.5">
            <ChannelName channel={channel} className={urgency === 'quiet' ? 'font-medium' : 'font-bold'} />
            {channel.favourite && <Star className="size-3.5 shrink-0 fill-away text-away" />}
            <span
              className={`ms-auto shrink-0 ps-1 text-xs ${urgency === 'personal' ? 'font-semibold text-accent-ink' : 'text-ink-soft'}`}
            >
              {time}
            </span>
          </span>
          <span className="flex items-center gap-1.5 text-sm">
            {hasDraft && <span className="font-medium text-warning">{t('chats.draft')}</span>}
            {/* Apart, so that a text in the other direction is cut at its own end. */}
            <span className="flex min-w-0 flex-1 text-ink-soft">
              <span className="max-w-1/2 shrink-0 overflow-hidden text-ellipsis whitespace-pre">{byline}</span>
              <bdi className="truncate">{preview}</bdi>
            </span>
            <UnreadBadge channel={channel} />
          </span>
        </span>
      </Link>
    </li>
  );
});
