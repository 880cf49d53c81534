import type { Route } from '../navigation';

/** The tab that a page lies below on a phone. Undefined for a tab's own page. */
export function parentOf(route: Route): string | undefined {
  if (route.screen === 'inbox') return route.page && '/inbox';
  if (route.screen === 'chat') return '/channels';
  return ['saved', 'offline', 'parcels', 'people', 'settings', 'admin'].includes(route.screen) ? '/you' : undefined;
}
