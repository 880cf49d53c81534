import { useState, type ReactNode } from 'react';
import { FilterChip } from '../kit/filter-chip';
import { Form } from '../kit/form';
import { t } from '../language/translate';
import { checkNewSecret, PASSPHRASE_CHARACTERS, PIN_DIGITS, type SecretKind } from './secret';
import { SecretField } from './secret-field';

interface NewSecretFormProps {
  onSubmit: (secret: string, kind: SecretKind, valueOf: (field: string) => string) => Promise<unknown>;
  submitLabel: string;
  firstKind?: SecretKind;
  /** Fields that come first. */
  children?: ReactNode;
}

/** Asks for a new PIN or passphrase twice, and says what each protects against. */
export function NewSecretForm({ onSubmit, submitLabel, firstKind = 'pin', children }: NewSecretFormProps): ReactNode {
  const [kind, setKind] = useState(firstKind);
  const isPin = kind === 'pin';
  const submit = async (valueOf: (field: string) => string): Promise<unknown> =>
    onSubmit(checkNewSecret(kind, valueOf('secret'), valueOf('again')), kind, valueOf);

  return (
    <Form onSubmit={submit} submitLabel={submitLabel} busyLabel={t('lock.working')} isWide>
      {children}
      <div>
        <div role="group" aria-label={t('lock.kind')} className="flex flex-wrap gap-x-1.5">
          <FilterChip isChosen={isPin} onClick={() => setKind('pin')}>
            {t('lock.pin')}
          </FilterChip>
          <FilterChip isChosen={!isPin} onClick={() => setKind('passphrase')}>
            {t('lock.passphrase')}
          </FilterChip>
        </div>
        <p className="text-[0.8125rem] text-ink-soft">{t(isPin ? 'lock.pinStrength' : 'lock.passphraseStrength')}</p>
      </div>
      <SecretField
        key={kind}
        kind={kind}
        name="secret"
        label={t(isPin ? 'lock.newPin' : 'lock.newPassphrase')}
        hint={isPin ? t('lock.pinRule', PIN_DIGITS) : t('lock.passphraseRule', PASSPHRASE_CHARACTERS)}
      />
      <SecretField key={`${kind} again`} kind={kind} name="again" label={t('lock.again')} />
    </Form>
  );
}
