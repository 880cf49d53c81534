import type { ReactNode } from 'react';
import { managing } from '@/browser/admin/people';
import { mayManagePerson } from '@/domain/workspace/roles';
import { Observable } from '@/engine/base/observable';
import { LoginField } from '../../accounts/login-field';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { Form } from '../../kit/form';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Item } from '../../settings/layout';
import { GuestItem } from '../guests/guest-item';
import { ProviderLink } from '../sign-in/provider-link';
import { SecondFactorItem } from '../sign-in/second-factor-item';
import { PersonDevices } from './person-devices';
import { labelOfRole } from './role-wordings';

/** Rises when a login is changed here, which no row tells. */
export const loginChanges = new Observable(0);

interface SheetProps {
  userId: string;
  /** Null for an account that has none, and undefined until the server has answered. */
  login: string | null | undefined;
}

function LoginDialog({ userId, login, name }: SheetProps & { name: string }): ReactNode {
  async function change(valueOf: (field: string) => string): Promise<void> {
    const changed = await managing.setLogin(userId, valueOf('login'));
    loginChanges.set(loginChanges.get() + 1);
    showPersonSheet(userId, changed);
  }
  return (
    <Dialog title={t('admin.changeLogin', { name })} description={t('admin.changeLoginHint')}>
      <Form onSubmit={change} submitLabel={t('action.save')}>
        <LoginField name="login" autoComplete="off" defaultValue={login ?? ''} data-autofocus />
      </Form>
    </Dialog>
  );
}

function PersonSheet({ userId, login }: SheetProps): ReactNode {
  const person = useView((view) => view.people.get(userId));
  const me = useView((view) => view.people.get(view.accountId));
  if (!person || !me) return <Dialog title={t('refusal.noSuchPerson')} />;
  const { name } = person;
  const mayManage = mayManagePerson(me, person);
  const changeLogin = (): void => openOverlay(() => <LoginDialog {...{ userId, login, name }} />);
  return (
    <Dialog title={<bdi>{name}</bdi>} description={person.active ? labelOfRole(person.role) : t('people.deactivated')}>
      <div className="divide-y rounded-xl border">
        <Item
          wraps
          title={login === null ? t('admin.noLogin') : login}
          note={t(login === undefined ? 'admin.noLogins' : 'account.login')}
        >
          {mayManage && (
            <Button small aria-label={t('admin.changeLogin', { name })} onClick={changeLogin}>
              {t('profile.change')}
            </Button>
          )}
        </Item>
        <GuestItem person={person} mayManage={mayManage} />
        <ProviderLink person={person} mayManage={mayManage} />
        {!person.unclaimed && <SecondFactorItem person={person} mayManage={mayManage} />}
      </div>
      {mayManage ? (
        <PersonDevices userId={userId} />
      ) : (
        <p className="text-sm text-ink-soft">{t(me.id === userId ? 'admin.ownInSettings' : 'admin.ownersManage')}</p>
      )}
    </Dialog>
  );
}

export function showPersonSheet(userId: string, login: SheetProps['login']): void {
  openOverlay(() => <PersonSheet userId={userId} login={login} />);
}
