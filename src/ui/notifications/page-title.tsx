import type { ReactNode } from 'react';
import { totalUnread } from '@/engine/view/channel-view';
import { formatUnread } from '../channels/unread-badge';
import { useView } from '../engine-context';
import { useTitle } from '../kit/use-title';

export function PageTitle({ name }: { name?: string }): ReactNode {
  const unread = useView((view) => totalUnread(view.channels));
  const workspace = useView((view) => view.workspace?.name) ?? 'Waypost';
  useTitle(`${unread > 0 ? `(${formatUnread(unread)}) ` : ''}${name ? `${name} · ` : ''}${workspace}`);
  return null;
}
