import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { PaneHeader } from '../kit/pane-header';
import { useRoute } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { SyncIndicator } from '../sync/sync-indicator';
import { BackButton } from './back-button';
import { parentOf } from './tabs';
import { WorkspacePicture } from './workspace-picture';

interface PageHeaderProps {
  title: string;
  /** Shows the workspace's name and picture in place of the title, once it has a name. */
  namesWorkspace?: boolean;
  children?: ReactNode;
}

/** The top of a page, with its actions. On a phone, a page that lies below a tab gets a way back. */
export function PageHeader({ title, namesWorkspace, children }: PageHeaderProps): ReactNode {
  const parent = parentOf(useRoute());
  const name = useView((view) => namesWorkspace && view.workspace?.name);
  return (
    <PaneHeader>
      <PageTitle name={title} />
      {parent && <BackButton fallback={parent} />}
      {name && <WorkspacePicture className="ms-2 size-7" />}
      <h1 className={`min-w-0 flex-1 truncate text-base font-semibold ${parent ? '' : 'max-md:ms-2 max-md:text-lg'}`}>
        {name ? <bdi className="block truncate text-page-start">{name}</bdi> : title}
      </h1>
      <SyncIndicator />
      {children}
    </PaneHeader>
  );
}
