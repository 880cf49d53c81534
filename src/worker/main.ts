import { clientsClaim } from 'workbox-core';
import { registerCachingRoutes } from './caching';
import { registerFileRoute } from './files';
import { startMetering } from './metering';
import { registerPictureRoute } from './pictures';
import { listenForPush } from './push';
import { scope } from './scope';
import { registerShareTarget } from './share-target';
import { registerStaticRoutes } from './static-routes';
import { listenForSyncEvents } from './syncing';

clientsClaim();
startMetering();
registerStaticRoutes();
registerFileRoute();
registerCachingRoutes();
registerPictureRoute();
registerShareTarget();
listenForSyncEvents();
listenForPush();

// A new release takes over only when a person accepts it, or once every tab has closed.
scope.addEventListener('message', (event) => {
  if ((event.data as { type?: string } | null)?.type === 'SKIP_WAITING') void scope.skipWaiting();
});
