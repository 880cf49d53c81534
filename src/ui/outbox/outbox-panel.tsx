import { Inbox, Package } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { tabCourier } from '@/browser/parcels/tab-parcels';
import type { PlainKey } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import type { LinkStatus } from '@/engine/sync/connection/link';
import type { OutboxItem } from '@/engine/view/outbox-view';
import { useEngine, useIsMetered, useLink, useView } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { ReadyLink } from '../offline/ready-link';
import { Dialog } from '../overlays/dialog';
import { PageLink } from '../overlays/page-link';
import { Switch } from '../overlays/switch';
import { CarriedList } from '../parcels/carried-list';
import { useCarried } from '../parcels/use-parcels';
import { OrphanRow, useOrphans } from './orphan-row';
import { OutboxRow } from './outbox-row';
import { RecoverableRow } from './recoverable-row';

const ROWS_AT_A_TIME = 50;

const summaries: Record<LinkStatus, PlainKey> = {
  connecting: 'outbox.connecting',
  online: 'outbox.online',
  offline: 'outbox.offline',
  intercepted: 'outbox.intercepted',
  'server-busy': 'outbox.serverBusy',
  'signed-out': 'outbox.signedOut',
  outdated: 'outbox.outdated',
  paused: 'outbox.paused',
};

function isSameAs({ entry }: OutboxItem): (other: OutboxItem) => boolean {
  return (other) => other.entry.order === entry.order;
}

export function OutboxPanel(): ReactNode {
  const engine = useEngine();
  const { items, troubleCount } = useView((view) => view.outbox);
  const recoverable = [...useView((view) => view.recoverable).values()].reverse();
  const orphans = useOrphans();
  const carried = useCarried() ?? [];
  const workOffline = useView((view) => view.options.workOffline);
  const status = useLink((link) => link.status);
  const summary = useIsMetered() && status === 'online' ? 'outbox.metered' : summaries[status];
  const now = useNow(SECOND);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  // A row that is being edited stays, also once its entry has been sent.
  const [edited, setEdited] = useState<OutboxItem[]>([]);
  const gone = edited.filter((item) => !items.some(isSameAs(item)));
  const rows = [...gone, ...items.filter((item, index) => index < shown || edited.some(isSameAs(item)))];

  const syncNow = (): void => {
    tabCourier().deliverNow();
    attempt(engine.sync.syncNow());
  };
  const footer = (
    <>
      <label className="me-auto flex items-center gap-2.5 text-sm font-medium">
        <Switch
          checked={workOffline}
          onCheckedChange={(checked) => attempt(engine.commands.setOptions({ workOffline: checked }))}
        />
        {t('outbox.workOffline')}
      </label>
      <Button look="primary" disabled={workOffline} onClick={syncNow}>
        {t('sync.now')}
      </Button>
    </>
  );

  return (
    <Dialog title={t('outbox.title')} description={t(summary)} frame="side" footer={footer}>
      <div className="grid grid-cols-1 gap-2">
        {(status === 'offline' || status === 'paused' || status === 'intercepted' || carried.length > 0) && (
          <PageLink path="/parcels" icon={Package} title={t('parcel.title')} note={t('parcel.pitch')} />
        )}
        <ReadyLink />
      </div>
      {carried.length > 0 && <CarriedList items={carried} />}
      {rows.length + orphans.length + carried.length === 0 && (
        <EmptyState icon={Inbox} title={t('outbox.empty')}>
          {t('outbox.emptyHint')}
        </EmptyState>
      )}
      {rows.length > 0 && (
        <ul aria-label={t('outbox.changes')} className="grid grid-cols-1 gap-2">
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
          {t('action.showMore', { count: items.length - shown })}
        </Button>
      )}
      {orphans.length > 0 && (
        <ul aria-label={t('outbox.orphans')} className="grid grid-cols-1 gap-2">
          {orphans.map((orphan) => (
            <OrphanRow key={orphan.id} {...orphan} />
          ))}
        </ul>
      )}
      {recoverable.length > 0 && (
        <ul aria-label={t('outbox.setAside')} className="grid grid-cols-1 gap-2">
          {recoverable.map((item) => (
            <RecoverableRow key={item.id} item={item} now={now} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
