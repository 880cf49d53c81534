import { LinkSpeed } from '@/engine/base/link-speed';

/** All requests of a tab, or of the service worker, share one link. */
export const linkSpeed = new LinkSpeed();
