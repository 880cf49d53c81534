import type { ReactNode } from 'react';
import type { Route } from '../navigation';
import type { Deferred } from '../overlays/load-deferred';
import { DeferredPart } from './deferred-part';

function pageOf(route: Route, parts: Deferred): ReactNode {
  switch (route.screen) {
    case 'settings':
      return route.page ? <parts.DiagnosticsPane /> : <parts.SettingsPane />;
    case 'admin':
      return <parts.AdminArea page={route.page} />;
    case 'inbox':
      return route.page ? <parts.CatchUpPage /> : <parts.InboxPage />;
    case 'saved':
      return <parts.SavedPage />;
    case 'offline':
      return <parts.OfflinePage />;
    case 'parcels':
      return <parts.ParcelsPage />;
    case 'search':
      return <parts.SearchPage />;
    case 'people':
      return <parts.PeoplePage />;
    case 'you':
      return <parts.YouPage />;
    default:
      return null;
  }
}

/** Any screen but a conversation. */
export function Page({ route }: { route: Route }): ReactNode {
  return (
    <main className="flex min-w-0 flex-1 flex-col">
      <DeferredPart key={route.screen}>{(parts) => pageOf(route, parts)}</DeferredPart>
    </main>
  );
}
