import type { ReactNode } from 'react';
import { totalUnread } from '@/engine/view/channel-view';
import { formatUnread } from '../channels/unread-badge';
import { useView } from '../engine-context';

export function PageTitle({ name }: { name?: string }): ReactNode {
  const unread = useView((view) => totalUnread(view.channels));
  return <title>{`${unread > 0 ? `(${formatUnread(unread)}) ` : ''}${name ? `${name} · ` : ''}Waypost`}</title>;
}
