import type { ReactNode } from 'react';
import { BotsSection } from './bots-section';
import { IncomingSection } from './incoming-section';
import { OutgoingSection } from './outgoing-section';

export function IntegrationsPage(): ReactNode {
  return (
    <>
      <IncomingSection />
      <BotsSection />
      <OutgoingSection />
    </>
  );
}
