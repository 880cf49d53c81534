import { Inbox } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import type { LinkStatus } from '@/engine/sync/connection/link';
import type { OutboxItem } from '@/engine/view/outbox-view';
import { useEngine, useLink, useView } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { Dialog } from '../overlays/dialog';
import { Switch } from '../overlays/switch';
import { OrphanRow, useOrphans } from './orphan-row';
import { OutboxRow } from './outbox-row';
import { RecoverableRow } from './recoverable-row';

const ROWS_AT_A_TIME = 50;

const summaries: Record<LinkStatus, string> = {
  connecting: 'Connecting to the server.',
  online: 'Connected. Whatever waits here is sent in its turn.',
  offline: 'No connection. Everything here is saved on this device, and is sent when one returns.',
  intercepted: 'This network or a proxy wants you to sign in. Everything here is sent once you have.',
  'server-busy': 'The server is busy. Everything here is saved on this device, and is tried again by itself.',
  'signed-out': 'Your sign-in has ended. Everything here is sent once you sign in again.',
  outdated: 'This app is too old for the server. Everything here is kept, and is sent once it has been updated.',
  paused: 'Messages and files wait, both ways, until you turn off Work offline.',
};

function isSameAs({ entry }: OutboxItem): (other: OutboxItem) => boolean {
  return (other) => other.entry.order === entry.order;
}

export function OutboxPanel(): ReactNode {
  const engine = useEngine();
  const { items, troubleCount } = useView((view) => view.outbox);
  const recoverable = [...useView((view) => view.recoverable).values()].reverse();
  const orphans = useOrphans();
  const workOffline = useView((view) => view.options.workOffline);
  const status = useLink((link) => link.status);
  const now = useNow(SECOND);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  // A row that is being edited stays, also once its entry has been sent.
  const [edited, setEdited] = useState<OutboxItem[]>([]);
  const gone = edited.filter((item) => !items.some(isSameAs(item)));
  const rows = [...gone, ...items.filter((item, index) => index < shown || edited.some(isSameAs(item)))];

  const footer = (
    <>
      <label className="me-auto flex items-center gap-2.5 text-sm font-medium">
        <Switch
          checked={workOffline}
          onCheckedChange={(checked) => attempt(engine.commands.setOptions({ workOffline: checked }))}
        />
        Work offline
      </label>
      <Button look="primary" disabled={workOffline} onClick={() => attempt(engine.sync.syncNow())}>
        Sync now
      </Button>
    </>
  );

  return (
    <Dialog title="Outbox" description={summaries[status]} frame="side" footer={footer}>
      {rows.length + orphans.length === 0 && (
        <EmptyState icon={Inbox} title="Nothing is waiting">
          What you do without a connection waits here until it is sent.
        </EmptyState>
      )}
      {rows.length > 0 && (
        <ul aria-label="Unsent changes" className="grid grid-cols-1 gap-2">
          {rows.map((item) => (
            <OutboxRow
              key={item.entry.order}
              item={item}
              queuePosition={items.indexOf(item) < troubleCount ? null : items.indexOf(item) - troubleCount + 1}
              isGone={gone.includes(item)}
              isEditing={edited.some(isSameAs(item))}
              onEditing={(isEditing) =>
                setEdited((before) =>
                  isEditing ? [...before, item] : before.filter((other) => !isSameAs(item)(other)),
                )
              }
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
      {orphans.length > 0 && (
        <ul aria-label="Drafts that cannot be sent" className="grid grid-cols-1 gap-2">
          {orphans.map((orphan) => (
            <OrphanRow key={orphan.id} {...orphan} />
          ))}
        </ul>
      )}
      {recoverable.length > 0 && (
        <ul aria-label="Set aside" className="grid grid-cols-1 gap-2">
          {recoverable.map((item) => (
            <RecoverableRow key={item.id} item={item} now={now} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
