import { usePathname, useSearchParams } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { isAppPath } from '@/domain/app-paths';

export type Route =
  | { screen: 'chat'; channelId: string | undefined; messageId: string | undefined }
  | { screen: 'join' | 'reset' | 'enter'; token: string }
  | { screen: 'settings'; page: string | undefined }
  | { screen: 'channels' | 'share' | 'sign-in' | 'unknown' };

export function useRoute(): Route {
  const pathname = usePathname();
  const messageId = useSearchParams().get('message') ?? undefined;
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

/** Next.js follows the History API, and unlike its router that asks the server for nothing. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', path);
  else if (path !== location.pathname + location.search) history.pushState(null, '', path);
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
