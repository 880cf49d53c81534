import type { ReactNode } from 'react';
import { rememberLogin } from '@/browser/account/remember-login';
import { CurrentPasswordField } from '../accounts/current-password-field';
import { LoginField } from '../accounts/login-field';
import { useMayBeOnline, useSignedIn } from '../engine-context';
import { Button } from '../kit/button';
import { Form } from '../kit/form';
import { toast } from '../kit/toast';
import { callServer } from '../kit/use-remote';
import { t } from '../language/translate';
import { useRemoteOnRequest } from '../metered/use-remote-on-request';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { Item } from './layout';

function LoginDialog({ initial, onChanged }: { initial: string; onChanged: () => void }): ReactNode {
  const { session } = useSignedIn();
  async function change(valueOf: (field: string) => string): Promise<void> {
    const input = { login: valueOf('login'), current: valueOf('current') };
    const login = await callServer((accounts) => accounts.changeLogin(input));
    onChanged();
    await rememberLogin(session, login);
    closeOverlay();
    toast(t('profile.loginChanged', { login }));
  }
  return (
    <Dialog title={t('profile.changeLogin')} description={t('profile.loginHint')}>
      <Form onSubmit={change} submitLabel={t('action.save')}>
        <LoginField name="login" defaultValue={initial} data-autofocus />
        <CurrentPasswordField isFirst={false} />
      </Form>
    </Dialog>
  );
}

/** The login is in no row, so that it reaches no colleague, and has to be asked for. */
export function LoginItem({ mayChange }: { mayChange: boolean }): ReactNode {
  const {
    value: login,
    error,
    reload,
    askButton,
  } = useRemoteOnRequest((accounts) => accounts.login(), useMayBeOnline());
  const change = (): void => openOverlay(() => <LoginDialog initial={login ?? ''} onChanged={reload} />);
  return (
    <Item title={login ?? t('account.login')} note={error ?? t('account.loginHint')}>
      {askButton ||
        (mayChange && (
          <Button small aria-label={t('profile.changeLogin')} onClick={change}>
            {t('profile.change')}
          </Button>
        ))}
    </Item>
  );
}
