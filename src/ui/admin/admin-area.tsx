import { CloudDownload, Lock } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Observable } from '@/engine/base/observable';
import { useMayBeOnline, useView } from '../engine-context';
import { ReloadButton } from '../error-boundary';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { navigate } from '../navigation';
import { useIsAdmin } from '../people/roles';
import type * as frame from './admin-frame';

const chunk = new Observable<typeof frame | 'failed' | null>(null);

function Pages({ page }: { page: string | undefined }): ReactNode {
  const loaded = useObservable(chunk);
  const mayBeOnline = useMayBeOnline();
  // Tried again when the link returns.
  useEffect(() => {
    import('./admin-frame').then(
      (parts) => chunk.set(parts),
      () => chunk.set('failed'),
    );
  }, [mayBeOnline]);
  if (loaded === null) return <Waiting />;
  if (loaded !== 'failed') return <loaded.AdminFrame page={page} />;
  return (
    <EmptyState icon={CloudDownload} title={t('layout.notDownloaded')} action={<ReloadButton />}>
      {t('app.notDownloaded')}
    </EmptyState>
  );
}

function Waiting(): ReactNode {
  return <p className="m-auto text-sm text-ink-soft">{t('app.oneMoment')}</p>;
}

/** The way into administration, whose pages are a chunk of their own that only admins run. */
export function AdminArea({ page }: { page: string | undefined }): ReactNode {
  const isRoleKnown = useView((view) => view.people.has(view.accountId));
  const isAdmin = useIsAdmin();
  const back = <Button onClick={() => navigate('/chat')}>{t('app.goToChat')}</Button>;
  return (
    <>
      <PageHeader title={t('admin.title')} />
      {isAdmin ? (
        <Pages page={page} />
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
