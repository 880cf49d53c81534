import { useState, type ReactNode } from 'react';
import type { NewKey } from '@/browser/api/accounts';
import { CurrentPasswordField } from '../accounts/current-password-field';
import { Form } from '../kit/form';
import { toast } from '../kit/toast';
import { callServer } from '../kit/use-remote';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { CodeField } from './code-field';
import { NewKeyForm } from './new-key';
import { RecoveryCodes } from './recovery-codes';

interface DialogProps {
  onChanged: () => void;
}

function CodesDialog({ codes }: { codes: string[] }): ReactNode {
  return (
    <Dialog title={t('secondFactor.codesTitle')} description={t('secondFactor.codesHint')}>
      <RecoveryCodes codes={codes} onDone={closeOverlay} />
    </Dialog>
  );
}

/** If it is `on` already, this moves it to another authenticator. */
export function SetUpDialog({
  on,
  needsPassword,
  onChanged,
}: DialogProps & { on: boolean; needsPassword: boolean }): ReactNode {
  const [newKey, setNewKey] = useState<NewKey>();
  const [codes, setCodes] = useState<string[]>();
  const title = t(on ? 'secondFactor.replaceTitle' : 'secondFactor.setUpTitle');
  const begin = (valueOf: (field: string) => string): Promise<void> =>
    callServer((accounts) => accounts.beginSecondFactor({ current: valueOf('current'), code: valueOf('code') })).then(
      setNewKey,
    );
  const confirm = (code: string): Promise<void> =>
    callServer((accounts) => accounts.confirmSecondFactor(code))
      .then(setCodes)
      .then(onChanged);

  if (codes) return <CodesDialog codes={codes} />;
  if (newKey) {
    return (
      <Dialog key="key" title={title} description={t('secondFactor.scan')}>
        <NewKeyForm newKey={newKey} onCode={confirm} />
      </Dialog>
    );
  }
  return (
    <Dialog title={title} description={t(on ? 'secondFactor.replaceHint' : 'secondFactor.setUpHint')}>
      <Form onSubmit={begin} submitLabel={t('secondFactor.continue')}>
        {needsPassword && <CurrentPasswordField />}
        {on && <CodeField hint={t('secondFactor.eitherCode')} />}
      </Form>
    </Dialog>
  );
}

export function RenewDialog({ onChanged }: DialogProps): ReactNode {
  const [codes, setCodes] = useState<string[]>();
  const renew = (valueOf: (field: string) => string): Promise<void> =>
    callServer((accounts) => accounts.renewRecoveryCodes(valueOf('code')))
      .then(setCodes)
      .then(onChanged);
  if (codes) return <CodesDialog codes={codes} />;
  return (
    <Dialog title={t('secondFactor.renew')} description={t('secondFactor.renewHint')}>
      <Form onSubmit={renew} submitLabel={t('action.create')}>
        <CodeField hint={t('secondFactor.eitherCode')} data-autofocus />
      </Form>
    </Dialog>
  );
}

export function TurnOffDialog({ onChanged }: DialogProps): ReactNode {
  async function turnOff(valueOf: (field: string) => string): Promise<void> {
    await callServer((accounts) => accounts.turnOffSecondFactor(valueOf('code')));
    onChanged();
    closeOverlay();
    toast(t('secondFactor.turnedOff'));
  }
  return (
    <Dialog title={t('secondFactor.turnOffTitle')} description={t('secondFactor.turnOffHint')}>
      <Form onSubmit={turnOff} submitLabel={t('secondFactor.turnOff')}>
        <CodeField hint={t('secondFactor.eitherCode')} data-autofocus />
      </Form>
    </Dialog>
  );
}
