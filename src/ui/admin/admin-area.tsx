import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { navigate } from '../navigation';
import { useIsAdmin } from '../people/roles';
import { AdminFrame } from './admin-frame';

function Waiting(): ReactNode {
  return <p className="m-auto text-sm text-ink-soft">{t('app.oneMoment')}</p>;
}

export function AdminArea({ page }: { page: string | undefined }): ReactNode {
  const isRoleKnown = useView((view) => view.people.has(view.accountId));
  const isAdmin = useIsAdmin();
  const back = <Button onClick={() => navigate('/chat')}>{t('app.goToChat')}</Button>;
  return (
    <>
      <PageHeader title={t('admin.title')} />
      {isAdmin ? (
        <AdminFrame page={page} />
      ) : isRoleKnown ? (
        <EmptyState icon={Lock} title={t('admin.onlyAdmins')} action={back}>
          {t('admin.onlyAdminsHint')}
        </EmptyState>
      ) : (
        <Waiting />
      )}
    </>
  );
}
