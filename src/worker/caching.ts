import { ExpirationPlugin } from 'workbox-expiration';
import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  precacheAndRoute,
  type PrecacheEntry,
} from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';
import { readRegistry } from '@/browser/account/registry';
import { imageCacheNameOf } from '@/browser/storage/names';
import { isAppPath, pathAfterReconnect, RECONNECT_PATH } from '@/domain/protocol/app-paths';

/** Filled in by the build. Each entry has an integrity hash, so a portal's page cannot pass for it. */
declare const PRECACHE_MANIFEST: PrecacheEntry[];

const MAX_IMAGES = 200;

const imageStrategies = new Map<string, CacheFirst>();

function imageStrategyFor(accountId: string): CacheFirst {
  const strategy =
    imageStrategies.get(accountId) ??
    new CacheFirst({
      cacheName: imageCacheNameOf(accountId),
      plugins: [
        {
          cacheWillUpdate: async ({ response }) => {
            const isImage =
              response.status === 200 &&
              !response.redirected &&
              response.headers.get('content-type')?.startsWith('image/');
            // The account may have signed out while the image was on its way.
            return isImage && (await readRegistry())?.account?.id === accountId ? response : null;
          },
        },
        new ExpirationPlugin({ maxEntries: MAX_IMAGES, purgeOnQuotaError: true }),
      ],
    });
  imageStrategies.set(accountId, strategy);
  return strategy;
}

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
  registerRoute(
    ({ request, sameOrigin }) => sameOrigin && request.destination === 'image',
    async (options) => {
      const account = (await readRegistry())?.account;
      return account ? imageStrategyFor(account.id).handle(options) : fetch(options.request);
    },
  );
}
