import { useSyncExternalStore, type ComponentProps, type ReactNode } from 'react';
import { isAppPath } from '@/domain/protocol/app-paths';
import { listen } from './kit/events';

export const channelPanels = ['pins', 'files', 'members'] as const;
export type ChannelPanelName = (typeof channelPanels)[number];

export interface ChatRoute {
  screen: 'chat';
  channelId: string | undefined;
  /** With a `threadId`, this is a message of that thread. */
  messageId: string | undefined;
  threadId: string | undefined;
  panel: ChannelPanelName | undefined;
}

const plainScreens = [
  'channels',
  'saved',
  'offline',
  'parcels',
  'people',
  'search',
  'you',
  'share',
  'sign-in',
] as const;

export type Route =
  | ChatRoute
  | { screen: 'join' | 'reset' | 'claim' | 'enter'; token: string }
  | { screen: 'settings' | 'inbox' | 'admin'; page: string | undefined }
  | { screen: (typeof plainScreens)[number] | 'unknown' };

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
  if (!isAppPath(pathname)) return { screen: 'unknown' };
  const [, screen, parameter] = pathname.split('/');
  if (screen === 'join' || screen === 'reset' || screen === 'claim' || screen === 'enter')
    return { screen, token: parameter ?? '' };
  if (screen === 'settings' || screen === 'inbox' || screen === 'admin')
    return { screen, page: parameter || undefined };
  const plain = plainScreens.find((name) => name === screen);
  if (plain) return { screen: plain };
  return {
    screen: 'chat',
    channelId: parameter || undefined,
    messageId: searchParams.get('message') || undefined,
    threadId: searchParams.get('thread') || undefined,
    panel: channelPanels.find((name) => name === searchParams.get('panel')),
  };
}

export function chatPath(channelId: string): string {
  return `/chat/${channelId}`;
}

export function panelPath(channelId: string, panel: ChannelPanelName): string {
  return `${chatPath(channelId)}?panel=${panel}`;
}

export function searchInPath(channelId: string): string {
  return `/search?in=${channelId}`;
}

/** The path of the app's page that the browser's Back leads to, if it leads to one. */
export function previousPath(): string | undefined {
  const state: unknown = history.state;
  return state && typeof state === 'object' && 'from' in state && typeof state.from === 'string'
    ? state.from
    : undefined;
}

/** Unlike the router of Next.js, this asks the server for nothing. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) history.replaceState({ from: previousPath() }, '', path);
  else if (path !== location.pathname + location.search) history.pushState({ from: location.pathname }, '', path);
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
