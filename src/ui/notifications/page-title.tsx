import type { ReactNode } from 'react';
import { totalUnread } from '@/engine/view/channel-view';
import { formatUnread } from '../channels/unread-badge';
import { useView } from '../engine-context';
import { useTitle } from '../kit/use-title';
import { useLocks } from '../locks/use-lock';

export function PageTitle({ name }: { name?: string }): ReactNode {
  const unread = useView((view) => totalUnread(view.channels));
  const workspace = useView((view) => view.workspace?.name) ?? 'Waypost';
  // The browser's history keeps each title, and a conversation's would say who talks with whom.
  const title = useLocks() ? 'Waypost' : `${name ? `${name} · ` : ''}${workspace}`;
  useTitle(`${unread > 0 ? `(${formatUnread(unread)}) ` : ''}${title}`);
  return null;
}
