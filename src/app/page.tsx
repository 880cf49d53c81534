import type { ReactNode } from 'react';
import { App } from '@/ui/app';

/** The one shell that answers every address. The app picks the screen, so no navigation needs the server. */
export default function Shell(): ReactNode {
  return <App />;
}
