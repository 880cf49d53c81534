import { Download, Gauge, Keyboard, LockKeyhole, LogOut, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { presenceSchema } from '@/domain/workspace/presence';
import { useEngine, useView } from '../engine-context';
import { useInstall } from '../install/install-offer';
import { ShortcutSheet } from '../keyboard/shortcut-sheet';
import { hasFinePointer } from '../kit/focus';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useLocks } from '../locks/use-lock';
import { openMeteredDialog } from '../metered/metered-dialog';
import { navigate } from '../navigation';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { PresenceDot, presenceLabels } from '../people/presence';
import { SignOutDialog } from './sign-out-dialog';

export function AccountMenu({ anchor }: { anchor: DOMRect }): ReactNode {
  const { commands } = useEngine();
  const current = useView((view) => view.presence);
  const locks = useLocks();
  const install = useInstall();
  return (
    <Menu anchor={anchor} label={t('account.menu')} align="start">
      {presenceSchema.options.map((presence) => (
        <MenuChoice
          key={presence}
          checked={presence === current}
          onSelect={() => attempt(commands.perform({ kind: 'setPresence', presence }))}
        >
          <PresenceDot presence={presence} className="mx-0.75" />
          {t(presenceLabels[presence])}
        </MenuChoice>
      ))}
      <MenuSeparator />
      {install && (
        <MenuItem icon={Download} onSelect={install}>
          {t('install.action')}
        </MenuItem>
      )}
      {hasFinePointer() && (
        <MenuItem icon={Keyboard} onSelect={() => openOverlay(() => <ShortcutSheet />)}>
          {t('keyboard.title')}
        </MenuItem>
      )}
      <MenuItem icon={Gauge} onSelect={openMeteredDialog}>
        {t('metered.title')}
      </MenuItem>
      <MenuItem icon={Settings} onSelect={() => navigate('/settings')}>
        {t('settings.title')}
      </MenuItem>
      {locks && (
        <MenuItem icon={LockKeyhole} onSelect={() => attempt(locks.lock())}>
          {t('lock.now')}
        </MenuItem>
      )}
      <MenuItem icon={LogOut} onSelect={() => openOverlay(() => <SignOutDialog />)}>
        {t('signOut.action')}
      </MenuItem>
    </Menu>
  );
}
