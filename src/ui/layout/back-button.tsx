import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { totalUnread } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { t } from '../language/translate';
import { navigate, previousPath } from '../navigation';

interface BackButtonProps {
  /** Where it leads unless the person came here from a list, such as the inbox. */
  fallback: string;
  exceptChannelId?: string;
}

/** Leads up one level on a phone, where there is no sidebar. */
export function BackButton({ fallback, exceptChannelId }: BackButtonProps): ReactNode {
  const hasUnread = useView((view) => totalUnread(view.channels.filter(({ id }) => id !== exceptChannelId)) > 0);
  const goBack = (): void =>
    /^\/(channels|inbox|saved|people|search|you)/.test(previousPath() ?? '')
      ? history.back()
      : navigate(fallback, { replace: true });
  return (
    <span className="relative flex md:hidden">
      <IconButton
        icon={ChevronLeft}
        label={hasUnread ? t('sidebar.backWithUnread') : t('sidebar.back')}
        onClick={goBack}
      />
      {hasUnread && (
        <span className="pointer-events-none absolute start-1/2 bottom-1/2 ms-1.5 mb-1.5 size-2 rounded-full bg-accent" />
      )}
    </span>
  );
}
