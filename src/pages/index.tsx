import Router, { useRouter } from 'next/router';
import { useSyncExternalStore, type ReactNode } from 'react';
import { App } from '@/ui/app';
import { Splash } from '@/ui/whole-screen';

// The app handles Back and Forward itself.
Router.ready(() => Router.beforePopState(() => false));

/** The one shell that answers every address. The app picks the screen, so no navigation needs the server. */
export default function Shell(): ReactNode {
  // The exported page knows no address and no account, so hydration must not either.
  const isHydrated = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  // Until its router is ready, Next.js may still put back the address that the page was loaded with.
  const { isReady } = useRouter();

  return isHydrated && isReady ? <App /> : <Splash />;
}
