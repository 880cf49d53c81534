import type { ReactNode } from 'react';
import { isInTrouble } from '@/engine/view/outbox-view';
import { useEngine, useIsMetered, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { LockSection } from '../locks/lock-section';
import { RecordNotice } from '../messages/record-notice';
import { MeterSection } from '../meter/meter-section';
import { preferenceOf } from '../outbox/action-wording';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { GuestNotice } from '../people/guest-notice';
import { OwnSecondFactorSection } from '../second-factor/own-section';
import { DevicesSection, TokensSection } from './access-sections';
import { DataSection } from './data-section';
import { sections } from './descriptions';
import { DeviceSection } from './device-section';
import { Section } from './layout';
import { PageWithContents, type Part } from './page-with-contents';
import { ProfileSection } from './profile-section';
import { SettingRow } from './setting-row';

function useSyncSummary(): string {
  const changes = useView((view) => view.outbox).items.filter(({ entry }) => preferenceOf(entry.action));
  const troubled = changes.filter(isInTrouble).length;
  const mayBeOnline = useMayBeOnline();
  const isMetered = useIsMetered();
  if (troubled > 0) return t('settings.troubled', { count: troubled });
  if (changes.length === 0 && isMetered) return t('metered.settings');
  if (changes.length === 0) return mayBeOnline ? t('settings.inSync') : t('settings.offline');
  return t(mayBeOnline ? 'settings.syncsSoon' : 'settings.syncsLater', { count: changes.length });
}

function SyncSummary(): ReactNode {
  const [engine, isMetered] = [useEngine(), useIsMetered()];
  return (
    <div className="flex min-h-16 items-center gap-3 rounded-xl bg-ink/5 px-4 py-2">
      <p role="status" className="flex-1 text-sm">
        {useSyncSummary()}
      </p>
      {!isMetered && <Button onClick={() => attempt(engine.sync.syncNow())}>{t('sync.now')}</Button>}
    </div>
  );
}

function ResetButton(): ReactNode {
  const engine = useEngine();
  const confirmReset = (): void =>
    openOverlay(() => (
      <ConfirmDialog
        title={t('settings.resetTitle')}
        description={t('settings.resetHint')}
        confirmLabel={t('settings.resetConfirm')}
        onConfirm={() => engine.commands.resetSettings()}
      />
    ));
  return (
    <Button className="justify-self-start" onClick={confirmReset}>
      {t('settings.reset')}
    </Button>
  );
}

const parts = (): Part[] => [
  {
    label: t('profile.title'),
    content: (
      <>
        <GuestNotice />
        <ProfileSection />
        <RecordNotice />
      </>
    ),
  },
  ...sections.map(({ title, settings }) => ({
    label: t(title),
    content: (
      <Section title={t(title)}>
        {settings.map((setting) => (
          <SettingRow key={setting.key} setting={setting} />
        ))}
      </Section>
    ),
  })),
  {
    label: t('device.this'),
    content: (
      <>
        <DeviceSection />
        <ResetButton />
      </>
    ),
  },
  { label: t('lock.section'), hash: '#lock', content: <LockSection /> },
  {
    label: t('metered.section'),
    content: (
      <>
        <DataSection />
        <MeterSection />
      </>
    ),
  },
  { label: t('secondFactor.title'), content: <OwnSecondFactorSection /> },
  { label: t('device.yours'), content: <DevicesSection /> },
  { label: t('token.section'), content: <TokensSection /> },
];

export function SettingsPane(): ReactNode {
  return (
    <>
      <PageHeader title={t('settings.title')} />
      <PageWithContents intro={<SyncSummary />} parts={parts()} />
    </>
  );
}
