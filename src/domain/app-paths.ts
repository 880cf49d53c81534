/** The addresses that the app's shell answers, from the server and from the service worker alike. */
export function isAppPath(pathname: string): boolean {
  return /^\/(|(chat|join)(\/[^/]*)?|channels|sign-in|settings)\/?$/.test(pathname);
}
