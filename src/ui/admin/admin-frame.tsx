import { Compass, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { useMayBeOnline } from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { ContentsFrame, ContentsLink, SECTIONS } from '../settings/contents-frame';
import { AuditPage } from './audit/audit-page';
import { AdminChannelsPage } from './channels/channels-page';
import { ImportPage } from './imports/import-page';
import { IntegrationsPage } from './integrations/integrations-page';
import { InvitationsPage } from './invitations/invitations-page';
import { AdminPeoplePage } from './people/people-page';
import { RecordsPage } from './records/records-page';
import { SignInPage } from './sign-in/sign-in-page';
import { StoragePage } from './storage/storage-page';
import { WorkspacePage } from './workspace/workspace-page';

interface AdminPage {
  name: string | undefined;
  label: PlainKey;
  Page: () => ReactNode;
}

const pages: AdminPage[] = [
  { name: undefined, label: 'workspace.title', Page: WorkspacePage },
  { name: 'people', label: 'people.title', Page: AdminPeoplePage },
  { name: 'invitations', label: 'invite.section', Page: InvitationsPage },
  { name: 'channels', label: 'admin.channels', Page: AdminChannelsPage },
  { name: 'storage', label: 'admin.storage', Page: StoragePage },
  { name: 'sign-in', label: 'admin.signIn', Page: SignInPage },
  { name: 'records', label: 'admin.records', Page: RecordsPage },
  { name: 'audit', label: 'admin.audit', Page: AuditPage },
  { name: 'import', label: 'admin.import', Page: ImportPage },
  { name: 'integrations', label: 'admin.integrations', Page: IntegrationsPage },
];

function OfflineNote(): ReactNode {
  return (
    <p role="status" className="flex items-center gap-3 rounded-xl bg-ink/5 px-4 py-3 text-sm">
      <WifiOff className="size-4.5 shrink-0 text-ink-soft" />
      {t('admin.offline')}
    </p>
  );
}

export function AdminFrame({ page }: { page: string | undefined }): ReactNode {
  const mayBeOnline = useMayBeOnline();
  const current = pages.find(({ name }) => name === page);
  const links = pages.map(({ name, label }) => {
    const href = name ? `/admin/${name}` : '/admin';
    // Back should leave administration, and not walk through its pages.
    const open = (): void => navigate(href, { replace: true });
    return (
      <ContentsLink key={href} href={href} current={name === page ? 'page' : undefined} onOpen={open}>
        {t(label)}
      </ContentsLink>
    );
  });
  return (
    <ContentsFrame label={t('admin.title')} links={links}>
      <div key={page} className="relative min-h-0 min-w-0 flex-1 overflow-y-auto">
        <div className={SECTIONS}>
          {!mayBeOnline && <OfflineNote />}
          {current ? <current.Page /> : <EmptyState icon={Compass} title={t('app.noSuchPage')} />}
        </div>
      </div>
    </ContentsFrame>
  );
}
