import { ChevronLeft } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import type { LinkStatus } from '@/engine/sync/connection/link';
import { useEngine, useLink, useSetting, useView } from '../engine-context';
import { saveBlob } from '../kit/browser-download';
import { Button, IconButton } from '../kit/button';
import { formatBytes, formatDateAndTime, formatProgress } from '../kit/format';
import { useNow } from '../kit/hooks';
import { PaneHeader } from '../kit/pane-header';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { useCountToReview } from '../outbox/orphans';
import { unsentTextByChannel } from '../outbox/unsent-text';
import { SyncIndicator } from '../sync/sync-indicator';
import { Section } from './layout';

type Report = Awaited<ReturnType<Engine['maintenance']['diagnose']>> & { storage: StorageEstimate | undefined };

const connections: Record<LinkStatus, PlainKey> = {
  connecting: 'sync.connecting',
  online: 'diagnostics.connected',
  offline: 'diagnostics.noConnection',
  intercepted: 'diagnostics.intercepted',
  'server-busy': 'diagnostics.serverBusy',
  'signed-out': 'sync.signedOut',
  outdated: 'diagnostics.outdated',
  paused: 'sync.paused',
};

const events: Record<Report['log'][number]['event'], PlainKey> = {
  link: 'diagnostics.connection',
  network: 'diagnostics.sendingFailed',
  rate_limit: 'diagnostics.askedToPause',
  server_error: 'diagnostics.serverError',
  auth: 'diagnostics.signInRefused',
  validation: 'diagnostics.changeRefused',
  conflict: 'diagnostics.conflict',
  damaged: 'diagnostics.damaged',
  'started-over': 'diagnostics.startedOver',
  resync: 'diagnostics.resyncAsked',
  restored: 'diagnostics.restored',
};

function saveText(name: string, text: string): void {
  saveBlob(new Blob([text], { type: 'text/plain;charset=utf-8' }), name);
}

function useReport(): Report | undefined {
  const engine = useEngine();
  const now = useNow(2 * SECOND);
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    // A storage problem has its own notice.
    Promise.all([engine.maintenance.diagnose(), navigator.storage?.estimate()]).then(
      ([found, storage]) => setReport({ ...found, storage }),
      () => undefined,
    );
  }, [engine, now]);
  return report;
}

export function DiagnosticsPane(): ReactNode {
  const engine = useEngine();
  const report = useReport();
  const status = useLink((link) => link.status);
  const outbox = useView((view) => view.outbox);
  const toReview = useCountToReview();
  const clock = useSetting('chat.timestampFormat');
  const count = (...kinds: (keyof Report['counts'])[]): number =>
    kinds.reduce((sum, kind) => sum + (report?.counts[kind] ?? 0), 0);

  const errors = { failed: count('network', 'rate_limit', 'server_error', 'auth'), refused: count('validation') };
  const { usage = 0, quota } = report?.storage ?? {};
  const facts: [name: PlainKey, value: string][] = [
    ['diagnostics.connection', t(connections[status])],
    [
      'diagnostics.lastSync',
      report?.lastSyncAt ? formatDateAndTime(report.lastSyncAt, clock) : t('diagnostics.notYet'),
    ],
    ['outbox.title', t('diagnostics.outboxState', { waiting: outbox.waitingCount, toReview })],
    ['diagnostics.errors', t('diagnostics.errorsState', errors)],
    [
      'diagnostics.conflicts',
      t('diagnostics.conflictsState', { open: outbox.conflicts.length, total: count('conflict') }),
    ],
    ['diagnostics.cache', formatBytes(report?.cacheBytes ?? 0)],
    ['diagnostics.storage', quota ? formatProgress(usage, quota) : t('diagnostics.storageUnknown')],
  ];

  const exportLog = (): void => {
    const lines = report?.log.map(({ at, event, detail }) => `${new Date(at).toISOString()} ${event} ${detail}`) ?? [];
    saveText(
      'waypost-log.txt',
      [navigator.userAgent, ...facts.map(([name, value]) => `${t(name)}: ${value}`), '', ...lines].join('\n'),
    );
  };
  const exportUnsent = (): void => {
    const text = unsentTextByChannel(engine.view.get());
    if (text) saveText('waypost-unsent.txt', text);
    else toast(t('diagnostics.noUnsentText'));
  };
  const repair = async (): Promise<void> => {
    const mended = await engine.maintenance.checkAndRepair();
    toast(mended === 0 ? t('diagnostics.nothingRepaired') : t('diagnostics.repaired', { count: mended }));
  };
  const actions: [label: string, note: string, run: () => void][] = [
    [t('diagnostics.repair'), t('diagnostics.repairHint'), () => attempt(repair())],
    [
      t('diagnostics.resync'),
      t('diagnostics.resyncHint'),
      () => attempt(engine.maintenance.resync().then(() => toast(t('diagnostics.resyncing')))),
    ],
    [t('diagnostics.exportLog'), t('diagnostics.exportLogHint'), exportLog],
    [t('diagnostics.exportUnsent'), t('diagnostics.exportUnsentHint'), exportUnsent],
  ];

  return (
    <>
      <PaneHeader>
        <PageTitle name={t('diagnostics.title')} />
        <IconButton icon={ChevronLeft} label={t('diagnostics.back')} onClick={() => navigate('/settings')} />
        <h1 className="flex-1 text-base font-semibold">{t('diagnostics.title')}</h1>
        <SyncIndicator />
      </PaneHeader>
      <div className="min-h-0 flex-1 overflow-y-auto">
        <div className="mx-auto grid max-w-2xl grid-cols-1 gap-7 px-4 pt-5 pb-12">
          <Section title={t('diagnostics.state')}>
            <dl className="divide-y text-sm">
              {facts.map(([name, value]) => (
                <div key={name} className="flex justify-between gap-4 px-4 py-2.5">
                  <dt className="font-medium">{t(name)}</dt>
                  <dd className="text-end text-ink-soft">{value}</dd>
                </div>
              ))}
            </dl>
          </Section>
          <Section title={t('diagnostics.tools')}>
            {actions.map(([label, note, run]) => (
              <div key={label} className="flex gap-x-3 gap-y-1.5 px-4 py-2.5 max-sm:flex-col sm:items-center">
                <Button small className="shrink-0 sm:w-44" onClick={run}>
                  {label}
                </Button>
                <p className="text-[0.8125rem] text-ink-soft">{note}</p>
              </div>
            ))}
          </Section>
          <Section title={t('diagnostics.log')} hint={t('diagnostics.logHint')}>
            {report?.log.toReversed().map(({ at, event, detail }, index) => (
              <p key={index} className="flex justify-between gap-4 px-4 py-1.5 text-[0.8125rem]">
                <span>
                  {t(event === 'link' ? connections[detail as LinkStatus] : events[event])}{' '}
                  {event !== 'link' && detail && <bdi lang="en">({detail.trim()})</bdi>}
                </span>
                <time className="shrink-0 text-ink-soft">{formatDateAndTime(at, clock)}</time>
              </p>
            ))}
          </Section>
        </div>
      </div>
    </>
  );
}
