import { CircleUser, Inbox, MessagesSquare, Search, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { CountBadge } from '../channels/unread-badge';
import { useListedChannels } from '../channels/use-listed-channels';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { Link, type Route } from '../navigation';
import { carriedCount } from '../parcels/carried-count';

interface Tab {
  screen: Route['screen'];
  icon: LucideIcon;
  label: string;
  count: number;
}

export function TabBar({ screen: current }: { screen: Route['screen'] }): ReactNode {
  const unreadChats = useListedChannels().filter(({ urgency }) => urgency !== 'quiet').length;
  const inboxCount = useView((view) => view.inbox.length);
  const carried = useObservable(carriedCount);
  const tabs: Tab[] = [
    { screen: 'channels', icon: MessagesSquare, label: t('layout.chats'), count: unreadChats },
    { screen: 'inbox', icon: Inbox, label: t('layout.inboxTab'), count: inboxCount },
    { screen: 'search', icon: Search, label: t('search.title'), count: 0 },
    { screen: 'you', icon: CircleUser, label: t('sidebar.you'), count: carried },
  ];
  return (
    // It makes way while a keyboard takes half of the screen.
    <nav
      aria-label={t('layout.tabs')}
      className="sidebar flex shrink-0 border-t bg-sunken [@media(height<30rem)]:[:has(:is(input,textarea):focus)>&]:hidden"
    >
      {tabs.map(({ screen, icon: Icon, label, count }) => (
        <Link
          key={screen}
          href={`/${screen}`}
          aria-current={screen === current ? 'page' : undefined}
          aria-label={
            count > 0
              ? t(screen === 'you' ? 'carried.withCount' : 'layout.withCount', { name: label, count })
              : undefined
          }
          className="group flex h-14 min-w-0 flex-1 flex-col items-center justify-center gap-0.5 text-xs font-medium text-ink-soft -outline-offset-2 aria-[current]:font-semibold aria-[current]:text-accent-ink"
        >
          <span className="relative flex h-7 w-14 items-center justify-center rounded-full group-aria-[current]:bg-accent/14">
            <Icon className="size-5" />
            {count > 0 && (
              <span className="absolute start-8 -top-1 flex rounded-full bg-sunken">
                <CountBadge count={count} urgency={screen === 'inbox' ? 'personal' : 'unread'} />
              </span>
            )}
          </span>
          <span className="max-w-full truncate">{label}</span>
        </Link>
      ))}
    </nav>
  );
}
