import type { ReactNode } from 'react';
import { isInTrouble } from '@/engine/view/outbox-view';
import { BackToList } from '../channels/back-to-list';
import { useEngine, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { plural } from '../kit/format';
import { PaneHeader } from '../kit/pane-header';
import { attempt } from '../kit/toast';
import { PageTitle } from '../notifications/page-title';
import { preferenceOf } from '../outbox/action-wording';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { useIsAdmin } from '../people/roles';
import { SyncIndicator } from '../sync/sync-indicator';
import { DevicesSection, TokensSection } from './access-sections';
import { InvitesSection, PeopleSection } from './admin-sections';
import { sections } from './catalogue';
import { DeviceSection } from './device-section';
import { Section } from './layout';
import { PageWithContents, type Part } from './page-with-contents';
import { ProfileSection } from './profile-section';
import { SettingRow } from './setting-row';

function useSyncSummary(): string {
  const changes = useView((view) => view.outbox).items.filter(({ entry }) => preferenceOf(entry.action));
  const troubled = changes.filter(isInTrouble).length;
  const mayBeOnline = useMayBeOnline();
  if (troubled > 0) return `${plural(troubled, 'change')} did not sync. The outbox says why.`;
  if (changes.length === 0)
    return mayBeOnline ? 'In sync with your other devices.' : 'Changes made here sync once you are online.';
  return `Saved on this device. ${plural(changes.length, 'change')} will sync ${mayBeOnline ? 'in a moment' : 'once you are online'}.`;
}

function SyncSummary(): ReactNode {
  const engine = useEngine();
  return (
    <div className="flex min-h-16 items-center gap-3 rounded-xl bg-ink/5 px-4 py-2">
      <p role="status" className="flex-1 text-sm">
        {useSyncSummary()}
      </p>
      <Button onClick={() => attempt(engine.sync.syncNow())}>Sync now</Button>
    </div>
  );
}

function ResetButton(): ReactNode {
  const engine = useEngine();
  const confirmReset = (): void =>
    openOverlay(() => (
      <ConfirmDialog
        title="Reset to defaults?"
        description="This applies to all your devices, and includes your privacy settings."
        confirmLabel="Reset"
        onConfirm={() => engine.commands.resetSettings()}
      />
    ));
  return (
    <Button className="justify-self-start" onClick={confirmReset}>
      Reset to defaults
    </Button>
  );
}

const ownParts: Part[] = [
  { label: 'Profile', content: <ProfileSection /> },
  ...sections.map(({ title, settings }) => ({
    label: title,
    content: (
      <Section title={title}>
        {settings.map((setting) => (
          <SettingRow key={setting.key} setting={setting} />
        ))}
      </Section>
    ),
  })),
  {
    label: 'This device',
    content: (
      <>
        <DeviceSection />
        <ResetButton />
      </>
    ),
  },
  { label: 'Your devices', content: <DevicesSection /> },
  { label: 'API tokens', content: <TokensSection /> },
];

const adminParts: Part[] = [
  { label: 'People', content: <PeopleSection /> },
  { label: 'Invitations', content: <InvitesSection /> },
];

export function SettingsPane(): ReactNode {
  const isAdmin = useIsAdmin();
  return (
    <>
      <PaneHeader>
        <PageTitle name="Settings" />
        <BackToList />
        <h1 className="flex-1 text-base font-semibold">Settings</h1>
        <SyncIndicator />
      </PaneHeader>
      <PageWithContents intro={<SyncSummary />} parts={isAdmin ? [...ownParts, ...adminParts] : ownParts} />
    </>
  );
}
