import type { ReactNode } from 'react';
import { CurrentPasswordField } from '../accounts/current-password-field';
import { NewPasswordField } from '../accounts/new-password-field';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { Form } from '../kit/form';
import { toast } from '../kit/toast';
import { callServer } from '../kit/use-remote';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { Avatar } from '../people/avatar';
import { profileSettings } from './descriptions';
import { Item, Section } from './layout';
import { PictureItem } from './picture-item';
import { SettingRow } from './setting-row';
import { WaysIn } from './ways-in';

function PasswordDialog(): ReactNode {
  async function change(valueOf: (field: string) => string): Promise<void> {
    await callServer((accounts) =>
      accounts.changePassword({ current: valueOf('current'), password: valueOf('password') }),
    );
    closeOverlay();
    toast(t('profile.passwordChanged'));
  }
  return (
    <Dialog title={t('profile.passwordTitle')} description={t('profile.passwordHint')}>
      <Form onSubmit={change} submitLabel={t('action.save')}>
        <CurrentPasswordField />
        <NewPasswordField label={t('account.newPassword')} />
      </Form>
    </Dialog>
  );
}

export function ProfileSection(): ReactNode {
  const { commands } = useEngine();
  const me = useView((view) => view.people.get(view.accountId));
  if (!me) return null;

  const rename = (
    <PromptDialog
      title={t('profile.nameTitle')}
      label={t('account.name')}
      initial={me.name}
      onSubmit={(name) => commands.perform({ kind: 'setName', name })}
    />
  );

  return (
    <Section title={t('profile.title')} hint={t('profile.whoSees')}>
      <Item title={me.name} note={t('profile.yourName')} before={<Avatar userId={me.id} className="size-10" />}>
        <Button small aria-label={t('profile.changeName')} onClick={() => openOverlay(() => rename)}>
          {t('profile.change')}
        </Button>
      </Item>
      <PictureItem
        hasPicture={me.picture !== null}
        save={(dataUrl) => commands.perform({ kind: 'setPicture', dataUrl })}
      />
      {profileSettings.map((setting) => (
        <SettingRow key={setting.key} setting={setting} />
      ))}
      <WaysIn
        passwordItem={
          <Item title={t('account.password')}>
            <Button
              small
              aria-label={t('profile.changePassword')}
              onClick={() => openOverlay(() => <PasswordDialog />)}
            >
              {t('profile.change')}
            </Button>
          </Item>
        }
      />
    </Section>
  );
}
