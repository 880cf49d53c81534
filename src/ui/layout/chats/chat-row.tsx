import { Star } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../../channels/channel-icon';
import { ChannelName } from '../../channels/channel-name';
import { partnerIn } from '../../channels/conversations';
import { describeChannel, UnreadBadge, urgencyWithThreads } from '../../channels/unread-badge';
import { useEngine, useSetting, useView } from '../../engine-context';
import { formatRecency } from '../../kit/format';
import { chatPath, Link } from '../../navigation';
import { AvatarWithPresence } from '../../people/presence';
import { bylineOf, previewOf } from './preview';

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
  const urgency = useView((view) => urgencyWithThreads(view, channel));
  const time = channel.lastActivityAt > 0 ? formatRecency(channel.lastActivityAt, now, clock) : '';

  return (
    <div className="contain-content">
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
            {/* Apart, so that a text in the other direction is cut at its own end. */}
            <span className="flex min-w-0 flex-1 text-ink-soft">
              <span
                className={`shrink-0 overflow-hidden text-ellipsis whitespace-pre ${hasDraft ? 'max-w-3/4 font-medium text-warning' : 'max-w-1/2'}`}
              >
                {byline}
              </span>
              <bdi className="truncate">{preview}</bdi>
            </span>
            <UnreadBadge channel={channel} />
          </span>
        </span>
      </Link>
    </div>
  );
});
