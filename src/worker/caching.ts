import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  precacheAndRoute,
  type PrecacheEntry,
} from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { isAppPath, pathAfterReconnect, RECONNECT_PATH } from '@/domain/protocol/app-paths';

/** Filled in by the build. Each entry has an integrity hash, so a portal's page cannot pass for it. */
declare const PRECACHE_MANIFEST: PrecacheEntry[];

/** No route matches the API, so none of its answers is ever cached. */
export function registerCachingRoutes(): void {
  precacheAndRoute(PRECACHE_MANIFEST);
  cleanupOutdatedCaches();
  registerRoute(
    ({ request, url }) => request.mode === 'navigate' && isAppPath(url.pathname),
    createHandlerBoundToURL('/index.html'),
  );
  registerRoute(
    ({ request, url }) => request.mode === 'navigate' && url.pathname === RECONNECT_PATH,
    // If the network has gone meanwhile, the app is better than the browser's error page.
    ({ request, url }) => fetch(request).catch(() => Response.redirect(pathAfterReconnect(url.search), 303)),
  );
}
