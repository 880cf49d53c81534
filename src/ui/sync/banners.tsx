import { useState, type ReactNode } from 'react';
import { applyUpdate, areChecksPaused, isUpdating, reloadIntoNewest } from '@/browser/pwa/updates';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { explainStorageProblem } from '@/engine/store/storage-error';
import { useEngine, useLink, useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { navigate } from '../navigation';
import { deferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';
import { Banner } from './banner';
import { openProxyPage } from './proxy-sign-in';

function PlainHttpBanner(): ReactNode {
  const [isSeen, setIsSeen] = useState(() => isSecureContext || readLocal(localKeys.httpNoticeSeen) !== null);
  const dismiss = (): void => {
    writeLocal(localKeys.httpNoticeSeen, 'yes');
    setIsSeen(true);
  };
  return !isSeen && <Banner onDismiss={dismiss}>{t('banner.plainHttp')}</Banner>;
}

/** The notices at the top of the app, for problems that need the person. Being offline is not one of them. */
export function Banners(): ReactNode {
  const { store, mirror } = useEngine();
  const isSignedOut = useLink(({ status }) => status === 'signed-out');
  const isIntercepted = useLink(({ status }) => status === 'intercepted');
  const isOutdated = useLink(({ status }) => status === 'outdated');
  const problem = useObservable(store.problem);
  const restored = useObservable(mirror.restored);
  const update = useObservable(applyUpdate);
  // Only the banner goes, so that the page for leaving coverage still knows of the update.
  const [dismissed, setDismissed] = useState<typeof update>(null);
  const updating = useObservable(isUpdating);
  const isHeldBack = useObservable(areChecksPaused);
  const parts = useObservable(deferred);
  const conflicts = useView((view) => view.outbox.conflicts.length);
  const damaged = useView(
    (view) => [...view.recoverable.values()].filter(({ content }) => content.kind === 'damaged').length,
  );

  return (
    <section aria-label={t('banner.label')} className="shrink-0 empty:hidden">
      {parts && <parts.UrgentBanner />}
      {isSignedOut && (
        <Banner isUrgent action={[t('signIn.action'), () => navigate('/sign-in')]}>
          {t('banner.signedOut')}
        </Banner>
      )}
      {isIntercepted && (
        <Banner isUrgent action={[t('banner.openProxy'), openProxyPage]}>
          {sentences(t('failure.proxy'), t('banner.outboxKept'))}
        </Banner>
      )}
      {parts && <parts.ReleaseBanner />}
      {isOutdated && (!isHeldBack || update) && (
        <Banner isUrgent action={[t('action.update'), reloadIntoNewest]}>
          {t('banner.outdated')}
        </Banner>
      )}
      {problem && (
        <Banner isUrgent action={problem === 'outdated' ? [t('action.reload'), reloadIntoNewest] : undefined}>
          {t(explainStorageProblem(problem))}
        </Banner>
      )}
      {restored !== null && (
        <Banner onDismiss={() => mirror.restored.set(null)}>
          {sentences(t('banner.cleared'), restored > 0 && t('banner.restored', { count: restored }))}
        </Banner>
      )}
      {damaged > 0 && (
        <Banner isUrgent action={[t('action.show'), () => openOverlay(({ OutboxPanel }) => <OutboxPanel />)]}>
          {t('banner.damaged', { count: damaged })}
        </Banner>
      )}
      {conflicts > 0 && (
        <Banner isUrgent action={[t('action.review'), () => openOverlay(({ ConflictDialog }) => <ConflictDialog />)]}>
          {t('banner.conflicts', { count: conflicts })}
        </Banner>
      )}
      {updating && <Banner>{t('banner.updating')}</Banner>}
      {update && update !== dismissed && !updating && !isOutdated && problem !== 'outdated' && (
        <Banner action={[t('action.update'), update]} onDismiss={() => setDismissed(() => update)}>
          {t('banner.updateReady')}
        </Banner>
      )}
      <PlainHttpBanner />
      {parts && <parts.PushOffer />}
    </section>
  );
}
