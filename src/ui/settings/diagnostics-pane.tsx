import { ChevronLeft } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import type { LinkStatus } from '@/engine/sync/connection/link';
import { useEngine, useLink, useSetting, useView } from '../engine-context';
import { saveBlob } from '../kit/browser-download';
import { Button, IconButton } from '../kit/button';
import { formatBytes, formatDateAndTime, plural } from '../kit/format';
import { useNow } from '../kit/hooks';
import { PaneHeader } from '../kit/pane-header';
import { attempt, toast } from '../kit/toast';
import { navigate } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { useCountToReview } from '../outbox/orphans';
import { unsentTextByChannel } from '../outbox/unsent-text';
import { SyncIndicator } from '../sync/sync-indicator';
import { Section } from './layout';

type Report = Awaited<ReturnType<Engine['maintenance']['diagnose']>> & { storage: StorageEstimate | undefined };

const connections: Record<LinkStatus, string> = {
  connecting: 'Connecting',
  online: 'Connected',
  offline: 'No connection',
  intercepted: 'The network or a proxy wants a sign-in',
  'server-busy': 'The server is busy',
  'signed-out': 'Signed out',
  outdated: 'This app needs an update',
  paused: 'Working offline',
};

const events: Record<Report['log'][number]['event'], string> = {
  link: 'Connection',
  network: 'Sending failed',
  rate_limit: 'Asked to pause',
  server_error: 'Server error',
  auth: 'Sign-in refused',
  validation: 'A change was refused',
  conflict: 'Conflict',
  damaged: 'A damaged entry was set aside',
  'started-over': 'The server’s history had changed',
  resync: 'Resync on request',
  restored: 'Restored from the spare copy',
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

  const facts = {
    Connection: connections[status],
    'Last sync': report?.lastSyncAt ? formatDateAndTime(report.lastSyncAt, clock) : 'Not yet',
    Outbox: `${outbox.waitingCount} waiting, ${toReview} to review`,
    'Errors in sending': `${count('network', 'rate_limit', 'server_error', 'auth')} failed, ${count('validation')} refused`,
    Conflicts: `${outbox.conflicts.length} open, ${count('conflict')} in all`,
    'History and files': formatBytes(report?.cacheBytes ?? 0),
    'All storage': report?.storage?.quota
      ? `${formatBytes(report.storage.usage ?? 0)} of ${formatBytes(report.storage.quota)}`
      : 'This browser does not say',
  };

  const exportLog = (): void => {
    const lines = report?.log.map(({ at, event, detail }) => `${new Date(at).toISOString()} ${event} ${detail}`) ?? [];
    saveText(
      'waypost-log.txt',
      [navigator.userAgent, ...Object.entries(facts).map((fact) => fact.join(': ')), '', ...lines].join('\n'),
    );
  };
  const exportUnsent = (): void => {
    const text = unsentTextByChannel(engine.view.get());
    if (text) saveText('waypost-unsent.txt', text);
    else toast('There is no unsent text.');
  };
  const repair = async (): Promise<void> => {
    const mended = await engine.maintenance.checkAndRepair();
    toast(
      mended === 0
        ? 'Checked. Nothing needed repair.'
        : `Checked. ${plural(mended, 'change')} in the outbox needed repair.`,
    );
  };
  const actions: [label: string, note: string, run: () => void][] = [
    ['Check and repair', 'Looks for damaged or stuck entries. This also runs every minute.', () => attempt(repair())],
    [
      'Resync from the server',
      'Downloads everything anew. The outbox and drafts are kept.',
      () => attempt(engine.maintenance.resync().then(() => toast('Resyncing as soon as the server can be reached.'))),
    ],
    ['Export the log', 'It holds no message text and no tokens.', exportLog],
    ['Export unsent text', 'Waiting and refused messages, and drafts.', exportUnsent],
  ];

  return (
    <>
      <PaneHeader>
        <PageTitle name="Diagnostics" />
        <IconButton icon={ChevronLeft} label="Back to settings" onClick={() => navigate('/settings')} />
        <h1 className="flex-1 text-base font-semibold">Diagnostics</h1>
        <SyncIndicator />
      </PaneHeader>
      <div className="min-h-0 flex-1 overflow-y-auto">
        <div className="mx-auto grid max-w-2xl grid-cols-1 gap-7 px-4 pt-5 pb-12">
          <Section title="State">
            <dl className="divide-y text-sm">
              {Object.entries(facts).map(([name, value]) => (
                <div key={name} className="flex justify-between gap-4 px-4 py-2.5">
                  <dt className="shrink-0 font-medium">{name}</dt>
                  <dd className="text-right text-ink-soft">{value}</dd>
                </div>
              ))}
            </dl>
          </Section>
          <Section title="Tools">
            {actions.map(([label, note, run]) => (
              <div key={label} className="flex gap-x-3 gap-y-1.5 px-4 py-2.5 max-sm:flex-col sm:items-center">
                <Button small className="shrink-0 sm:w-44" onClick={run}>
                  {label}
                </Button>
                <p className="text-[0.8125rem] text-ink-soft">{note}</p>
              </div>
            ))}
          </Section>
          <Section title="Log" hint="The last 200 events, newest first.">
            {report?.log.toReversed().map(({ at, event, detail }, index) => (
              <p key={index} className="flex justify-between gap-4 px-4 py-1.5 text-[0.8125rem]">
                {event === 'link'
                  ? connections[detail as LinkStatus]
                  : events[event] + (detail && ` (${detail.trim()})`)}
                <time className="shrink-0 text-ink-soft">{formatDateAndTime(at, clock)}</time>
              </p>
            ))}
          </Section>
        </div>
      </div>
    </>
  );
}
