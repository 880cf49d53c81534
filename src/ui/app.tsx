import { Compass, HardDrive, LogIn, WifiOff } from 'lucide-react';
import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { LOCKS_COPY } from '@/browser/account/registry';
import { Session, type SessionState } from '@/browser/account/session';
import { watchInstallOffer } from '@/browser/pwa/install';
import { registerServiceWorker } from '@/browser/pwa/updates';
import { firstScreen } from '@/browser/startup/first-screen';
import { abortTransactionsOnLeaving } from '@/browser/storage/left-page';
import { localKeys, readLocal } from '@/browser/storage/local-storage';
import type { Engine } from '@/engine/engine';
import { explainStorageProblem, type StorageProblem } from '@/engine/store/storage-error';
import { loadEntryScreens, useEntryScreens } from './accounts/load-entry-screens';
import { firstChannelOf } from './channels/current-channel';
import { EngineContext } from './engine-context';
import { CannotShow, ErrorBoundary, ReloadButton } from './error-boundary';
import { Button } from './kit/button';
import { EmptyState } from './kit/empty-state';
import { useObservable } from './kit/hooks';
import { ToastHost } from './kit/toast';
import { useVisualViewport } from './kit/use-visual-viewport';
import { currentTranslator, restoreFocusAfterSwitch, switchLanguage } from './language/current-language';
import { t } from './language/translate';
import { useLanguageSetting } from './language/use-language-setting';
import { keepAddressesApart, useMarkingAddress } from './locks/own-address';
import { HasLocks } from './locks/use-lock';
import { navigate, useRoute, type Route } from './navigation';
import { loadDeferred } from './overlays/load-deferred';
import { useIsOverlayOpen } from './overlays/overlay-host';
import { ProxySignInButton } from './sync/proxy-sign-in';
import { Notice, Splash } from './whole-screen';
import { Workspace } from './workspace';

const PRELOAD_DELAY = 300;

// Begun as the script loads, so that the database opens while React is still starting.
const startedSession = typeof window === 'undefined' ? null : new Session(firstChannelOf);
void startedSession?.load();
if (startedSession) {
  abortTransactionsOnLeaving();
  watchInstallOffer();
  // The lock screen is among them. A failed load is tried again when it is needed.
  if (readLocal(LOCKS_COPY)) loadEntryScreens().catch(() => undefined);
  keepAddressesApart(startedSession);
  void switchLanguage(readLocal(localKeys.language));
}

function Entry({ session, route }: { session: Session; route: Route }): ReactNode {
  const screens = useEntryScreens();
  if (!screens) return <Splash />;
  if (route.screen === 'join') return <screens.JoinScreen session={session} token={route.token} />;
  if (route.screen === 'claim') return <screens.ClaimScreen session={session} token={route.token} />;
  if (route.screen === 'reset') return <screens.ResetScreen session={session} token={route.token} />;
  if (route.screen === 'enter') return <screens.DemoScreen session={session} token={route.token} />;
  return <screens.SignInScreen session={session} />;
}

function Review(): ReactNode {
  const screens = useEntryScreens();
  return screens ? <screens.ReviewScreen /> : <Splash />;
}

function Locked({ state }: { state: Extract<SessionState, { kind: 'locked' | 'choosing' }> }): ReactNode {
  const screens = useEntryScreens();
  if (!screens) return <Splash />;
  if (state.kind === 'locked') return <screens.LockScreen locks={state.locks} />;
  return <screens.NewcomerScreen key={state.newcomer.accountId} locks={state.locks} newcomer={state.newcomer} />;
}

function SignedIn({ session, engine, route }: { session: Session; engine: Engine; route: Route }): ReactNode {
  const isInReview = useSyncExternalStore(engine.view.subscribe, () => Boolean(engine.view.get().options.revocation));
  useMarkingAddress(engine.view.get().accountId);
  const signedIn = useMemo(() => ({ session, engine }), [session, engine]);
  if (useLanguageSetting(engine, useIsOverlayOpen())) return <Splash />;
  return <EngineContext value={signedIn}>{isInReview ? <Review /> : <Workspace route={route} />}</EngineContext>;
}

function Unreachable({ isIntercepted }: { isIntercepted: boolean }): ReactNode {
  return (
    <Notice>
      {isIntercepted ? (
        <EmptyState icon={LogIn} title={t('app.intercepted')} action={<ProxySignInButton />}>
          {t('failure.proxy')}
        </EmptyState>
      ) : (
        <EmptyState icon={WifiOff} title={t('app.unreachable')}>
          {t('app.unreachableHint')}
        </EmptyState>
      )}
    </Notice>
  );
}

function StorageFailed({ problem }: { problem: StorageProblem }): ReactNode {
  return (
    <Notice>
      <EmptyState icon={HardDrive} title={t('app.storageFailed')} action={<ReloadButton />}>
        {t(explainStorageProblem(problem))}
      </EmptyState>
    </Notice>
  );
}

function Screen({ session, state }: { session: Session; state: SessionState }): ReactNode {
  const route = useRoute();

  const needsAccount = !('token' in route) && route.screen !== 'sign-in' && route.screen !== 'unknown';
  const mustSignIn = needsAccount && (state.kind === 'signed-out' || state.kind === 'revoked');
  // After a sign-out, the address is where the last person was, and not what the next one asks for.
  const [hadAccount, setHadAccount] = useState(false);
  if (state.kind === 'ready' && !hadAccount) setHadAccount(true);
  useEffect(() => {
    if (!mustSignIn) return;
    const isSpecific = !['/', '/chat', '/share'].includes(location.pathname);
    const wanted = !hadAccount && isSpecific ? location.pathname + location.search : '';
    navigate(wanted ? `/sign-in?next=${encodeURIComponent(wanted)}` : '/sign-in', { replace: true });
  }, [mustSignIn, hadAccount]);

  if (state.kind === 'choosing') return <Locked state={state} />;
  if (route.screen === 'sign-in' || 'token' in route) return <Entry session={session} route={route} />;
  if (route.screen === 'unknown') {
    return (
      <Notice title={t('app.notFound')}>
        <EmptyState
          icon={Compass}
          title={t('app.noSuchPage')}
          action={<Button onClick={() => navigate('/chat')}>{t('app.goToChat')}</Button>}
        />
      </Notice>
    );
  }
  if (state.kind === 'ready')
    return <SignedIn key={state.account.id} session={session} engine={state.engine} route={route} />;
  if (state.kind === 'locked') return <Locked state={state} />;
  if (state.kind === 'storage-failed') return <StorageFailed problem={state.problem} />;
  return state.kind === 'unreachable' ? <Unreachable isIntercepted={state.isIntercepted} /> : <Splash />;
}

function Screens({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  // Known from the first paint, or a password's field would be replaced while someone types in it.
  const hasLocks =
    state.kind === 'starting' ? Boolean(readLocal(LOCKS_COPY)) : 'locks' in state && Boolean(state.locks);
  return (
    <HasLocks value={hasLocks}>
      <Screen session={session} state={state} />
    </HasLocks>
  );
}

export function App(): ReactNode {
  useVisualViewport();
  const translator = useObservable(currentTranslator);
  useEffect(restoreFocusAfterSwitch, [translator]);

  useEffect(() => {
    // A part that fails to load is tried again when it is next needed.
    const preload = (): unknown => Promise.allSettled([loadDeferred(), loadEntryScreens(), registerServiceWorker()]);
    const timer = setTimeout(() => void firstScreen.then(preload), PRELOAD_DELAY);
    return () => clearTimeout(timer);
  }, []);

  if (!translator) return <Splash />;
  return (
    <>
      <ErrorBoundary
        key={`${translator.choice.language} ${translator.choice.locale}`}
        fallback={
          <Notice>
            <CannotShow />
          </Notice>
        }
      >
        {startedSession && <Screens session={startedSession} />}
      </ErrorBoundary>
      <ToastHost />
    </>
  );
}
