import type { ReactNode } from 'react';
import { visitProvider } from '@/browser/account/provider-visit';
import { loadApi } from '@/browser/api/lazy-client';
import { CurrentPasswordField } from '../accounts/current-password-field';
import { useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { Form } from '../kit/form';
import { t } from '../language/translate';
import { useRemoteOnRequest } from '../metered/use-remote-on-request';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { Item } from './layout';
import { LoginItem } from './login-item';

function LinkDialog({ provider }: { provider: string }): ReactNode {
  return (
    <Dialog title={t('provider.linkTitle', { provider })} description={t('provider.linkHint')}>
      <Form
        onSubmit={(valueOf) => visitProvider({ next: '/settings' }, { password: valueOf('current') })}
        submitLabel={t('provider.link')}
      >
        <CurrentPasswordField />
      </Form>
    </Dialog>
  );
}

/** The login, the password's item where one can be changed, and the link to the provider. */
export function WaysIn({ passwordItem }: { passwordItem: ReactNode }): ReactNode {
  const accountId = useView((view) => view.accountId);
  const { value: ways } = useRemoteOnRequest(
    async () => (await loadApi()).provider.waysIn(accountId),
    useMayBeOnline(),
  );
  const provider = ways?.methods.provider;
  const hasPassword = ways?.hasPassword ?? true;
  return (
    <>
      <LoginItem mayChange={hasPassword} />
      {hasPassword && ways?.methods.passwords !== false && passwordItem}
      {provider && (
        <Item title={provider} note={t(ways.linkedAt === null ? 'provider.notLinked' : 'provider.linked')}>
          {ways.linkedAt === null && hasPassword && (
            <Button small onClick={() => openOverlay(() => <LinkDialog provider={provider} />)}>
              {t('provider.link')}
            </Button>
          )}
        </Item>
      )}
    </>
  );
}
