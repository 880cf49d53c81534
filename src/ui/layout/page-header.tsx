import type { ReactNode } from 'react';
import { PaneHeader } from '../kit/pane-header';
import { useRoute } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { SyncIndicator } from '../sync/sync-indicator';
import { BackButton } from './back-button';
import { parentOf } from './tabs';

/** The top of a page, with its actions. On a phone, a page that lies below a tab gets a way back. */
export function PageHeader({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  const parent = parentOf(useRoute());
  return (
    <PaneHeader>
      <PageTitle name={title} />
      {parent && <BackButton fallback={parent} />}
      <h1 className={`min-w-0 flex-1 truncate text-base font-semibold ${parent ? '' : 'max-md:ms-2 max-md:text-lg'}`}>
        {title}
      </h1>
      <SyncIndicator />
      {children}
    </PaneHeader>
  );
}
