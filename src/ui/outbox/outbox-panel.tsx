import { Inbox } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SECOND } from '@/domain/time';
import type { LinkStatus } from '@/engine/sync/link';
import { useEngine, useLink, useView } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { Dialog } from '../overlays/dialog';
import { Switch } from '../overlays/switch';
import { OutboxRow } from './outbox-row';
import { ShelfRow } from './shelf-row';
import { strandedChannelIds } from './stranded-channels';
import { StrandedDrafts } from './stranded-drafts';

const ROWS_AT_A_TIME = 50;

const summaries: Record<LinkStatus, string> = {
  connecting: 'Connecting to the server.',
  online: 'Connected. Changes are sent as you make them.',
  offline: 'No connection. Everything here is saved on this device, and is sent when one returns.',
  'server-busy': 'The server is busy. Everything here is saved on this device, and is tried again by itself.',
  'signed-out': 'Your sign-in has ended. Everything here is sent once you sign in again.',
  outdated: 'This app is too old for the server. Everything here is kept, and is sent once it has been updated.',
  paused: 'Messages and files wait, both ways, until you turn off Work offline.',
};

export function OutboxPanel(): ReactNode {
  const engine = useEngine();
  const { items, troubleCount } = useView((view) => view.outbox);
  const shelf = [...useView((view) => view.shelf).values()].reverse();
  const hasStrandedDrafts = useView((view) => strandedChannelIds(view).length > 0);
  const workOffline = useView((view) => view.options.workOffline);
  const status = useLink((link) => link.status);
  const now = useNow(SECOND);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);

  const footer = (
    <>
      <label className="me-auto flex items-center gap-2.5 text-sm font-medium">
        <Switch
          checked={workOffline}
          onCheckedChange={(checked) => attempt(engine.commands.setOptions({ workOffline: checked }))}
        />
        Work offline
      </label>
      <Button look="primary" disabled={workOffline} onClick={() => attempt(engine.syncNow())}>
        Sync now
      </Button>
    </>
  );

  return (
    <Dialog title="Outbox" description={summaries[status]} frame="side" footer={footer}>
      {items.length === 0 && !hasStrandedDrafts && (
        <EmptyState icon={Inbox} title="Nothing is waiting">
          What you do without a connection waits here until it is sent.
        </EmptyState>
      )}
      {items.length > 0 && (
        <ul aria-label="Unsent changes" className="grid grid-cols-1 gap-2">
          {items.slice(0, shown).map((item, index) => (
            <OutboxRow
              key={item.entry.order}
              item={item}
              place={index < troubleCount ? null : index - troubleCount + 1}
              now={now}
            />
          ))}
        </ul>
      )}
      {items.length > shown && (
        <Button onClick={() => setShown(shown + ROWS_AT_A_TIME)}>
          Show more ({(items.length - shown).toLocaleString()} left)
        </Button>
      )}
      <StrandedDrafts />
      {shelf.length > 0 && (
        <ul aria-label="Set aside" className="grid grid-cols-1 gap-2">
          {shelf.map((item) => (
            <ShelfRow key={item.id} item={item} now={now} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
