/** The addresses that the app's shell answers, from the server and from the service worker alike. */
export function isAppPath(pathname: string): boolean {
  return /^\/(|(chat|join|claim|reset|enter|admin)(\/[^/]*)?|channels|inbox(\/catch-up)?|saved|offline|parcels|people|search|you|sign-in|settings(\/diagnostics)?|share)\/?$/.test(
    pathname,
  );
}

/** Where the OpenID Connect provider sends a browser back to. Operators register it there, so it never changes. */
export const PROVIDER_RETURN_PATH = '/sign-in';

/** An address that always goes to the network, so that a proxy can show its sign-in page. It leads back to the app. */
export const RECONNECT_PATH = '/reconnect';

export function reconnectPath(from: string): string {
  return `${RECONNECT_PATH}?${new URLSearchParams({ next: from })}`;
}

/** Takes the query of a `reconnectPath`, and gives only addresses of the app's own. */
export function pathAfterReconnect(query: string): string {
  const next = new URLSearchParams(query).get('next') ?? '';
  return /^\/\w[!-[\]-~]*$/.test(next) && isAppPath(next.replace(/\?.*/, '')) ? next : '/chat';
}

export function threadPath(channelId: string, threadId: string): string {
  return `/chat/${channelId}?thread=${threadId}`;
}

/** A reply opens in its thread even without `threadId`, but only once the device has found it. */
export function messagePath(channelId: string, messageId: string, threadId?: string): string {
  return `${threadId ? `${threadPath(channelId, threadId)}&` : `/chat/${channelId}?`}message=${messageId}`;
}
