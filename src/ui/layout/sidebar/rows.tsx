import { Pencil, type LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { ChannelIcon } from '../../channels/channel-icon';
import { ChannelName } from '../../channels/channel-name';
import { partnerIn } from '../../channels/conversations';
import { CountBadge, describeChannel, UnreadBadge } from '../../channels/unread-badge';
import type { Listed } from '../../channels/use-listed-channels';
import { useView } from '../../engine-context';
import { t } from '../../language/translate';
import { chatPath, Link } from '../../navigation';
import { AvatarWithPresence } from '../../people/presence';

const ROW =
  'touch-target flex h-7.5 w-full items-center gap-2 rounded-md px-2 text-start text-sm -outline-offset-2 hover:bg-ink/5 aria-[current]:bg-accent/12';

/**
 * A `ref` for the current row. One that shows at all may be under the pointer, and stays where it is. Measuring it here
 * would lay the page out once more before its paint.
 */
function bringIntoSight(row: HTMLElement | null): (() => void) | undefined {
  if (!row) return undefined;
  const observer = new IntersectionObserver(([sighting]) => {
    observer.disconnect();
    if (!sighting?.intersectionRatio) row.scrollIntoView({ block: 'center' });
  });
  observer.observe(row);
  return () => observer.disconnect();
}

export const ChannelRow = memo(function ChannelRow({ channel, hasDraft, isCurrent, urgency }: Listed): ReactNode {
  const partner = useView((view) => partnerIn(channel, view.accountId));
  const label = useView((view) => describeChannel(view, channel, hasDraft));
  return (
    // With CSS containment, a row is painted once and reused until it changes.
    <div ref={isCurrent ? bringIntoSight : undefined} data-channel={channel.id} className="contain-content">
      <Link
        href={chatPath(channel.id)}
        aria-current={isCurrent ? 'page' : undefined}
        aria-label={label}
        className={ROW}
      >
        {partner ? (
          <AvatarWithPresence userId={partner} className="size-5" />
        ) : (
          <ChannelIcon channel={channel} className={`mx-0.5 ${isCurrent ? 'text-accent-ink!' : ''}`} />
        )}
        <ChannelName
          channel={channel}
          className={`flex-1 ${urgency !== 'quiet' ? 'font-bold' : channel.muted && !isCurrent ? 'text-ink-soft' : ''}`}
        />
        {hasDraft && <Pencil className="size-3.5 shrink-0 text-ink-soft" />}
        <UnreadBadge channel={channel} />
      </Link>
    </div>
  );
});

interface PageRowProps {
  href: string;
  icon: LucideIcon;
  label: string;
  isCurrent: boolean;
  count?: number;
  /** The count is of parcels and answers, and not of news. */
  isCarrying?: boolean;
}

export function PageRow({ href, icon: Icon, label, isCurrent, count = 0, isCarrying }: PageRowProps): ReactNode {
  return (
    <Link
      href={href}
      aria-current={isCurrent ? 'page' : undefined}
      aria-label={
        count > 0 ? t(isCarrying ? 'carried.withCount' : 'layout.withCount', { name: label, count }) : undefined
      }
      className={ROW}
    >
      <Icon className={`mx-0.5 size-4 shrink-0 ${isCurrent ? 'text-accent-ink' : 'text-ink-soft'}`} />
      <span className={`flex-1 truncate ${count > 0 ? 'font-bold' : ''}`}>{label}</span>
      <CountBadge count={count} urgency={isCarrying ? 'unread' : 'personal'} />
    </Link>
  );
}

interface ActionRowProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
}

export function ActionRow({ icon: Icon, label, onClick }: ActionRowProps): ReactNode {
  return (
    <button type="button" onClick={onClick} className={`${ROW} text-ink-soft hover:text-ink`}>
      <Icon className="mx-0.5 size-4 shrink-0" />
      <span className="truncate">{label}</span>
    </button>
  );
}
