/** The addresses that the app's shell answers, from the server and from the service worker alike. */
export function isAppPath(pathname: string): boolean {
  return /^\/(|(chat|join|reset|enter)(\/[^/]*)?|channels|sign-in|settings(\/diagnostics)?|share)\/?$/.test(pathname);
}

export function messagePath(channelId: string, messageId: string): string {
  return `/chat/${channelId}?message=${messageId}`;
}
