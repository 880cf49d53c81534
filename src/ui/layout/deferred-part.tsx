import { CloudDownload } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useMayBeOnline } from '../engine-context';
import { CannotShow, ErrorBoundary, ReloadButton } from '../error-boundary';
import { EmptyState } from '../kit/empty-state';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred, loadDeferred, type Deferred } from '../overlays/load-deferred';

/** Shows a page or a panel as soon as its script has loaded. */
export function DeferredPart({ children }: { children: (parts: Deferred) => ReactNode }): ReactNode {
  const parts = useObservable(deferred);
  const mayBeOnline = useMayBeOnline();
  const [hasFailed, setHasFailed] = useState(false);
  // Tried again when the link returns.
  useEffect(() => void loadDeferred().catch(() => setHasFailed(true)), [mayBeOnline]);
  if (parts) return <ErrorBoundary fallback={<CannotShow />}>{children(parts)}</ErrorBoundary>;
  return (
    hasFailed && (
      <EmptyState icon={CloudDownload} title={t('layout.notDownloaded')} action={<ReloadButton />}>
        {t('app.notDownloaded')}
      </EmptyState>
    )
  );
}
