import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { totalUnread } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { t } from '../language/translate';
import { navigate } from '../navigation';

/** The back button on a phone, where the list of channels is a pane of its own. */
export function BackToList({ exceptChannelId }: { exceptChannelId?: string }): ReactNode {
  const hasUnread = useView((view) => totalUnread(view.channels.filter(({ id }) => id !== exceptChannelId)) > 0);
  return (
    <span className="relative flex md:hidden">
      <IconButton
        icon={ChevronLeft}
        label={hasUnread ? t('sidebar.backWithUnread') : t('sidebar.back')}
        onClick={() => navigate('/channels')}
      />
      {hasUnread && (
        <span className="pointer-events-none absolute start-1/2 bottom-1/2 ms-1.5 mb-1.5 size-2 rounded-full bg-accent" />
      )}
    </span>
  );
}
