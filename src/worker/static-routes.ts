import { cacheNames } from 'workbox-core';
import { scope } from './scope';

/** The DOM's types lack `addRoutes`, which not every browser has. */
interface InstallEvent extends ExtendableEvent {
  addRoutes?: (
    routes: { condition: { urlPattern: string }; source: 'network' | 'fetch-event' | { cacheName: string } }[],
  ) => Promise<void>;
}

/** Lets the browser answer the commonest requests as this worker would, without waking it or copying their bodies. */
export function registerStaticRoutes(): void {
  scope.addEventListener('install', (event: InstallEvent) => {
    const adding = event.addRoutes?.([
      { condition: { urlPattern: '/graphql' }, source: 'network' },
      { condition: { urlPattern: '/uploads*' }, source: 'network' },
      { condition: { urlPattern: '/_next/static/*' }, source: { cacheName: cacheNames.precache } },
      { condition: { urlPattern: '/languages/*' }, source: { cacheName: cacheNames.precache } },
      // Where no rule matches, Chromium fetches a page while this worker starts, in case the worker wants it.
      { condition: { urlPattern: '/*' }, source: 'fetch-event' },
    ]);
    // Without them, the same requests only take longer.
    if (adding) event.waitUntil(adding.catch(() => undefined));
  });
}
