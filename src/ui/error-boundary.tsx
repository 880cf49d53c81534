import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { applyUpdate, reloadIntoNewest } from '@/browser/pwa/updates';
import { Button } from './kit/button';
import { EmptyState } from './kit/empty-state';
import { useObservable } from './kit/hooks';
import { t } from './language/translate';
import { deferred } from './overlays/load-deferred';

/** An installed app lacks the browser's own reload button. */
export function ReloadButton(): ReactNode {
  const [update, parts] = [useObservable(applyUpdate), useObservable(deferred)];
  return (
    <>
      <Button onClick={reloadIntoNewest}>{update ? t('action.update') : t('action.reload')}</Button>
      {parts && !update && <parts.ReleaseRescue />}
    </>
  );
}

export function CannotShow(): ReactNode {
  return (
    <div role="alert" className="flex flex-1">
      <EmptyState icon={TriangleAlert} title={t('app.cannotShow')} action={<ReloadButton />}>
        {t('app.cannotShowHint')}
      </EmptyState>
    </div>
  );
}

/** Keeps a failure to render from taking down what is around it. Syncing goes on in any case. */
export class ErrorBoundary extends Component<{ children: ReactNode; fallback: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
