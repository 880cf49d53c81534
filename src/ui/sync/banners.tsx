import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { applyUpdate, isUpdating, reloadIntoNewest } from '@/browser/pwa/updates';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { explainStorageProblem } from '@/engine/store/storage-error';
import { useEngine, useLink, useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { PROXY_WANTS_SIGN_IN } from '../kit/explain';
import { plural } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { navigate } from '../navigation';
import { openOverlay } from '../overlays/overlay-host';
import { OPEN_PROXY_PAGE, openProxyPage } from './proxy-sign-in';

interface BannerProps {
  isUrgent?: boolean;
  action?: [label: string, run: () => void];
  onDismiss?: () => void;
  children: ReactNode;
}

function Banner({ isUrgent, action, onDismiss, children }: BannerProps): ReactNode {
  return (
    <div
      role={isUrgent ? 'alert' : 'status'}
      className={`flex min-h-10 items-center gap-3 border-b py-1 ps-4 pe-2 text-sm md:justify-center ${isUrgent ? 'bg-warning/14' : 'bg-accent/10'}`}
    >
      <p className="max-md:flex-1">{children}</p>
      {action && (
        <Button small onClick={action[1]}>
          {action[0]}
        </Button>
      )}
      {onDismiss && <IconButton icon={X} label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}

function PlainHttpBanner(): ReactNode {
  const [isSeen, setIsSeen] = useState(() => isSecureContext || readLocal(localKeys.httpNoticeSeen) !== null);
  const dismiss = (): void => {
    writeLocal(localKeys.httpNoticeSeen, 'yes');
    setIsSeen(true);
  };
  return (
    !isSeen && (
      <Banner onDismiss={dismiss}>
        Opening Waypost with no network, installing it and sending with the tab closed all need HTTPS. The rest works
        here.
      </Banner>
    )
  );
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
  const updating = useObservable(isUpdating);
  const conflicts = useView((view) => view.outbox.conflicts.length);
  const damaged = useView(
    (view) => [...view.recoverable.values()].filter(({ content }) => content.kind === 'damaged').length,
  );

  return (
    <section aria-label="Notices" className="shrink-0 empty:hidden">
      {isSignedOut && (
        <Banner isUrgent action={['Sign in', () => navigate('/sign-in')]}>
          Your sign-in has ended. Everything you wrote is kept, and is sent once you sign in again.
        </Banner>
      )}
      {isIntercepted && (
        <Banner isUrgent action={[OPEN_PROXY_PAGE, openProxyPage]}>
          {PROXY_WANTS_SIGN_IN} Your outbox is kept.
        </Banner>
      )}
      {isOutdated && (
        <Banner isUrgent action={['Update', reloadIntoNewest]}>
          This app is too old for the server. Everything you wrote is kept, and is sent after the update.
        </Banner>
      )}
      {problem && (
        <Banner isUrgent action={problem === 'outdated' ? ['Reload', reloadIntoNewest] : undefined}>
          {explainStorageProblem(problem)}
        </Banner>
      )}
      {restored !== null && (
        <Banner onDismiss={() => mirror.restored.set(null)}>
          This browser cleared Waypost’s storage, so your messages are being downloaded again.
          {restored > 0 && ` ${plural(restored, 'unsent change')} came back from a spare copy.`}
        </Banner>
      )}
      {damaged > 0 && (
        <Banner isUrgent action={['Show', () => openOverlay(({ OutboxPanel }) => <OutboxPanel />)]}>
          {plural(damaged, 'unsent change')} got damaged on this device and {damaged === 1 ? 'was' : 'were'} set aside.
        </Banner>
      )}
      {conflicts > 0 && (
        <Banner isUrgent action={['Review', () => openOverlay(({ ConflictDialog }) => <ConflictDialog />)]}>
          {plural(conflicts, 'change')} made on two devices {conflicts === 1 ? 'needs' : 'need'} your decision.
        </Banner>
      )}
      {updating && <Banner>Updating. This page reloads in a moment.</Banner>}
      {update && !updating && !isOutdated && problem !== 'outdated' && (
        <Banner action={['Update', update]} onDismiss={() => applyUpdate.set(null)}>
          A new version of Waypost is ready. Your drafts and outbox are kept.
        </Banner>
      )}
      <PlainHttpBanner />
    </section>
  );
}
