import { Compass, HardDrive, WifiOff } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { firstScreen } from '@/browser/first-screen';
import { watchInstallOffer } from '@/browser/install';
import { Session } from '@/browser/session';
import { registerServiceWorker } from '@/browser/updates';
import { entryScreens, loadEntryScreens } from './accounts/load-entry-screens';
import { firstChannelOf } from './channels/current-channel';
import { CannotShow, FaultGuard, ReloadButton } from './faults';
import { Button } from './kit/button';
import { EmptyState } from './kit/empty-state';
import { useObservable } from './kit/hooks';
import { ToastHost } from './kit/toast';
import { useVisualViewport } from './kit/use-visual-viewport';
import { navigate, useRoute, type Route } from './navigation';
import { loadDeferred } from './overlays/load-deferred';
import { Notice, Splash } from './whole-screen';
import { Workspace } from './workspace';

const PRELOAD_DELAY = 300;
const LOAD_RETRY = 2_000;

// Begun as the script loads, so that the database opens while React is still starting.
const startedSession = typeof window === 'undefined' ? null : new Session(firstChannelOf);
void startedSession?.load();
if (startedSession) watchInstallOffer();

function Entry({ session, route }: { session: Session; route: Route }): ReactNode {
  const screens = useObservable(entryScreens);
  useEffect(() => {
    if (screens) return;
    // They are of no use without the server, so a failure only means waiting for it.
    const load = (): void => void loadEntryScreens().catch(() => undefined);
    const timer = setInterval(load, LOAD_RETRY);
    load();
    return () => clearInterval(timer);
  }, [screens]);

  if (!screens) return <Splash />;
  if (route.screen === 'join') return <screens.JoinScreen session={session} token={route.token} />;
  if (route.screen === 'reset') return <screens.ResetScreen session={session} token={route.token} />;
  if (route.screen === 'enter') return <screens.DemoScreen session={session} token={route.token} />;
  return <screens.SignInScreen session={session} />;
}

function StorageFailed({ message }: { message: string }): ReactNode {
  return (
    <Notice>
      <EmptyState icon={HardDrive} title="Waypost cannot open its data" action={<ReloadButton />}>
        {message}
      </EmptyState>
    </Notice>
  );
}

function Screens({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  const route = useRoute();

  const needsAccount = ['chat', 'channels', 'settings', 'share'].includes(route.screen);
  const mustSignIn = needsAccount && state.kind === 'signed-out' && !state.unreachable;
  // After a sign-out, the address is where the last person was, and not what the next one asks for.
  const [hadAccount, setHadAccount] = useState(false);
  if (state.kind === 'ready' && !hadAccount) setHadAccount(true);
  useEffect(() => {
    if (!mustSignIn) return;
    const wanted = !hadAccount && location.pathname.startsWith('/chat/') ? location.pathname + location.search : '';
    navigate(wanted ? `/sign-in?next=${encodeURIComponent(wanted)}` : '/sign-in', { replace: true });
  }, [mustSignIn, hadAccount]);

  if (route.screen === 'sign-in' || 'token' in route) return <Entry session={session} route={route} />;
  if (route.screen === 'unknown') {
    return (
      <Notice title="Not found · Waypost">
        <EmptyState
          icon={Compass}
          title="There is no such page"
          action={<Button onClick={() => navigate('/chat')}>Go to the chat</Button>}
        />
      </Notice>
    );
  }
  if (state.kind === 'ready')
    return <Workspace key={state.account.id} session={session} engine={state.engine} route={route} />;
  if (state.kind === 'storage-failed') return <StorageFailed message={state.message} />;
  if (state.kind === 'starting' || mustSignIn) return <Splash />;
  return (
    <Notice>
      <EmptyState icon={WifiOff} title="The server cannot be reached">
        Waypost needs a connection once, to sign in. It keeps trying.
      </EmptyState>
    </Notice>
  );
}

export function App(): ReactNode {
  useVisualViewport();

  useEffect(() => {
    // Each is tried again when it is next needed.
    const preload = (): unknown => Promise.allSettled([loadDeferred(), loadEntryScreens(), registerServiceWorker()]);
    const timer = setTimeout(() => void firstScreen.then(preload), PRELOAD_DELAY);
    return () => clearTimeout(timer);
  }, []);

  return (
    <>
      <FaultGuard
        instead={
          <Notice>
            <CannotShow />
          </Notice>
        }
      >
        {startedSession && <Screens session={startedSession} />}
      </FaultGuard>
      <ToastHost />
    </>
  );
}
