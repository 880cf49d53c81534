import { useSyncExternalStore, type ComponentProps, type ReactNode } from 'react';
import { isAppPath } from '@/domain/protocol/app-paths';
import { listen } from './kit/events';

export type Route =
  | { screen: 'chat'; channelId: string | undefined; messageId: string | undefined }
  | { screen: 'join' | 'reset' | 'enter'; token: string }
  | { screen: 'settings'; page: string | undefined }
  | { screen: 'channels' | 'share' | 'sign-in' | 'unknown' };

const NAVIGATED = 'waypost-navigated';

let navigations = 0;

function subscribeToAddress(onChange: () => void): () => void {
  return listen(window, ['popstate', NAVIGATED], onChange);
}

/** Next.js would follow the address in a transition, during which typing would still go to the channel just left. */
export function useRoute(): Route {
  return routeOf(useSyncExternalStore(subscribeToAddress, () => location.href));
}

/** Rises with each `navigate`, also with one to the address that is open. */
export function useNavigationCount(): number {
  return useSyncExternalStore(subscribeToAddress, () => navigations);
}

/** False while the app is where the page was loaded. */
export function hasNavigated(): boolean {
  return navigations > 0;
}

export function routeOf(address: string): Route {
  const { pathname, searchParams } = new URL(address);
  const messageId = searchParams.get('message') ?? undefined;
  if (!isAppPath(pathname)) return { screen: 'unknown' };
  const [, screen, parameter] = pathname.split('/');
  if (screen === 'join' || screen === 'reset' || screen === 'enter') return { screen, token: parameter ?? '' };
  if (screen === 'settings') return { screen, page: parameter };
  if (screen === 'channels' || screen === 'share' || screen === 'sign-in') return { screen };
  return { screen: 'chat', channelId: parameter || undefined, messageId };
}

export function chatPath(channelId: string): string {
  return `/chat/${channelId}`;
}

/** Unlike the router of Next.js, this asks the server for nothing. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', path);
  else if (path !== location.pathname + location.search) history.pushState(null, '', path);
  navigations++;
  dispatchEvent(new Event(NAVIGATED));
}

export function Link({ href, ...props }: ComponentProps<'a'> & { href: string }): ReactNode {
  return (
    <a
      href={href}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        navigate(href);
      }}
      {...props}
    />
  );
}
